// Draws each chart, and ties the charts to the tables and to the choice of a tour.
(() => {
    "use strict";
    const LAYERS = JSON.parse(document.getElementById("layers").textContent);
    const chooser = document.getElementById("choice");
    const chosen = document.getElementById("chosen");
    const chartsIn = scope => [...scope.querySelectorAll(".chart")];
    const layersOf = element => JSON.parse(element.dataset.layers).map(index => LAYERS[index]);

    function draw(element) {
        const chart = echarts.getInstanceByDom(element) ?? start(element);
        const [width, height] = [element.clientWidth, element.clientHeight];
        chart.resize({ width, height });
        chart.setOption(chartOption(JSON.parse(element.dataset.axes), layersOf(element), width, height), { notMerge: true });
        // With a view box, the picture shrinks to fit a printed page or a slide.
        element.querySelector("svg").setAttribute("viewBox", `0 0 ${width} ${height}`);
        element.dataset.drawn = width;
        element.closest("section").querySelectorAll("tr.chosen").forEach(row => markIn(element, row.dataset.mark, "highlight"));
    }

    function start(element) {
        const chart = echarts.init(element, null, { renderer: "svg" });
        chart.on("click", item => {
            const choice = layersOf(element)[item.seriesIndex].data[item.dataIndex]?.[2]?.choice;
            if (choice) {
                choose(Number(choice));
            }
        });
        element.addEventListener("dblclick", () => draw(element));
        // The wheel alone scrolls the page.
        element.addEventListener("wheel", event => event.ctrlKey || event.metaKey || event.stopPropagation(), true);
        element.closest("figure").querySelector("button").addEventListener("click", () => save(element));
        return chart;
    }

    function save(element) {
        const svg = element.querySelector("svg").cloneNode(true);
        svg.removeAttribute("style");
        const link = document.createElement("a");
        link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
        link.download = `${element.getAttribute("aria-label").toLowerCase().replace(/[^a-z0-9]+/g, "-")}.svg`;
        link.click();
        setTimeout(() => URL.revokeObjectURL(link.href), 10000);
    }

    function markIn(element, name, action) {
        const chart = echarts.getInstanceByDom(element);
        layersOf(element).forEach((layer, seriesIndex) => {
            const dataIndex = layer.data.flatMap((point, index) => point?.[2]?.mark === name ? [index] : []);
            if (layer.mark === name) {
                chart.dispatchAction({ type: action, seriesIndex });
            } else if (dataIndex.length > 0) {
                chart.dispatchAction({ type: action, seriesIndex, dataIndex });
            }
        });
    }

    const mark = (section, name, action) => chartsIn(section).forEach(element => markIn(element, name, action));

    function markChoice(action) {
        if (chosen?.dataset.index) {
            const name = `choice-${chosen.dataset.index}`;
            mark(document.querySelector("section"), name, action);
            document.querySelector(`tr[data-mark="${name}"]`)?.classList.toggle("chosen", action === "highlight");
        }
    }

    function choose(index) {
        markChoice("downplay");
        chartsIn(chosen).forEach(element => echarts.dispose(element));
        chosen.replaceChildren(document.querySelectorAll("template")[index].content.cloneNode(true));
        chosen.dataset.index = chooser.selectedIndex = index;
        activate(chosen);
        markChoice("highlight");
    }

    function activate(scope) {
        chartsIn(scope).forEach(draw);
        for (const row of scope.querySelectorAll("tr[data-mark]:not([data-mark=''])")) {
            const [section, name] = [row.closest("section"), row.dataset.mark];
            row.addEventListener("mouseenter", () => mark(section, name, "highlight"));
            row.addEventListener("mouseleave", () => row.classList.contains("chosen") || mark(section, name, "downplay"));
            // A click keeps the mark, so that the reader can scroll to a chart that is out of sight.
            row.addEventListener("click", () => name.startsWith("choice-")
                ? choose(Number(name.slice("choice-".length)))
                : row.classList.toggle("chosen"));
        }
    }

    activate(document);
    if (chooser) {
        chooser.addEventListener("change", () => choose(chooser.selectedIndex));
        choose(0);
    }
    // A chart changes width with the window, and when a scroll bar appears.
    new ResizeObserver(() => {
        if (!matchMedia("print").matches) {
            chartsIn(document).filter(element => Number(element.dataset.drawn) !== element.clientWidth).forEach(draw);
        }
    }).observe(document.querySelector("header"));
})();
