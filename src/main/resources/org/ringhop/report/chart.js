// Turns the axes and layers that Chart.java describes into ECharts options.
const chartOption = (() => {
    "use strict";
    const INK = "#1c2430";
    const SOFT = "#566070";
    const FONT = "Helvetica, Arial, sans-serif";
    const MARGIN = { left: 62, right: 16, bottom: 44 };
    const HALO = { textBorderColor: "#fff", textBorderWidth: 3 };
    const SYMBOLS = {
        circle: "circle",
        ring: "emptyCircle",
        diamond: "diamond",
        triangle: "triangle",
        square: "rect",
        cross: "path://M2,0L5,3L8,0L10,2L7,5L10,8L8,10L5,7L2,10L0,8L3,5L0,2Z",
        star: "path://M10,0L12.9,6.5L20,7.3L14.7,12L16.2,19L10,15.4L3.8,19L5.3,12L0,7.3L7.1,6.5Z",
    };
    const LINE_ICONS = {
        solid: "path://M0,0H18V2H0Z",
        dashed: "path://M0,0H7V2H0ZM11,0H18V2H11Z",
        dotted: "path://M0,0H2V2H0ZM5,0H7V2H5ZM11,0H13V2H11ZM16,0H18V2H16Z",
    };
    const DASHES = { solid: undefined, dashed: [6, 4], dotted: [1.5, 2.5] };
    const ruler = document.createElement("canvas").getContext("2d");
    ruler.font = `12px ${FONT}`;

    const notes = point => point?.[2] ?? {};

    // ECharts' own log axis rounds values as small as these densities to zero, so exponents go on a plain axis.
    const scaled = (axis, value) => axis.log ? Math.log(Math.max(value, 1e-300)) / Math.log(axis.log) : value;
    const unscaled = (axis, value) => axis.log ? axis.log ** value : value;

    function printed(value, digits) {
        const short = Number(value.toPrecision(digits));
        const plain = short === 0 || (Math.abs(short) >= 1e-3 && Math.abs(short) < 1e6);
        return (plain ? String(short) : short.toExponential().replace("+", "")).replace(/^-/, "\u2212");
    }

    const superscript = number => String(number).replace(/./g, digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit] ?? "⁻");

    function fittedRange(axis, index, layers) {
        let least = Infinity;
        let greatest = -Infinity;
        const reach = value => {
            if (!axis.log || value > 0) {
                least = Math.min(least, scaled(axis, value));
                greatest = Math.max(greatest, scaled(axis, value));
            }
        };
        (axis.reach ?? []).forEach(reach);
        layers.filter(layer => !layer.backdrop || (layer.inView && layer.axis !== "yx"[index]))
            .forEach(layer => layer.data.forEach(point => point && reach(point[index])));
        if (least > greatest) {
            [least, greatest] = [0, 1];
        }
        const pad = 0.06 * (greatest - least) || 0.06 * Math.abs(least) || 1;
        
        const from = axis.min === undefined ? least - pad : scaled(axis, axis.min);
        const to = axis.max === undefined ? greatest + pad : scaled(axis, axis.max);
        return [from, to > from ? to : from + 1];
    }

    // Widens one range until a unit is as long on both axes.
    function equalised(ranges, pixels) {
        const perPixel = Math.max(...ranges.map(([from, to], i) => (to - from) / pixels[i]));
        return ranges.map(([from, to], i) => [-1, 1].map(side => (from + to + side * perPixel * pixels[i]) / 2));
    }

    function axisOption(axis, [min, max], gap, pixels) {
        const ticks = Math.max(3, Math.min(8, Math.round(pixels / 80)));
        // Very small values, such as densities, share one power of ten in the axis' name.
        const size = Math.floor(Math.log10(Math.max(Math.abs(min), Math.abs(max))));
        const power = !axis.log && size < -2 ? size : 0;
        return {
            type: "value", min, max,
            name: `${axis.name} (${power ? `10${superscript(power)} ` : ""}${axis.unit})`,
            nameLocation: "middle",
            nameGap: gap,
            nameTextStyle: { color: INK },
            inverse: Boolean(axis.reversed),
            interval: axis.step && pixels * axis.step / (max - min) > 28 ? axis.step : undefined,
            minInterval: axis.whole || (axis.log && max - min > 2.5) ? 1 : 0,
            splitNumber: axis.whole ? 2 * ticks : ticks,
            axisLine: { onZero: false, lineStyle: { color: "#aab1bb" } },
            axisTick: { show: false },
            splitLine: { lineStyle: { color: "#eceef1" } },
            axisLabel: {
                color: SOFT,
                fontSize: 11,
                hideOverlap: true,
                showMinLabel: min === 0 || Boolean(axis.step),
                showMaxLabel: Boolean(axis.step),
                formatter: value => printed(unscaled(axis, value) / 10 ** power, axis.log ? 3 : 7),
            },
        };
    }

    function pieces(data) {
        const all = [[]];
        data.forEach(point => point ? all.at(-1).push(point) : all.push([]));
        return all.filter(piece => piece.length > 0);
    }

    const text = (words, x, y, style) => ({
        type: "text", x, y, silent: true,
        style: { text: words, font: `11px ${FONT}`, fill: SOFT, align: "center", verticalAlign: "middle", ...style },
    });

    // A series that draws its own shapes, inside the axes.
    const drawing = shapes => ({
        type: "custom", clip: true, silent: true, data: [[0, 0]],
        renderItem: (params, api) => ({ type: "group", children: shapes(api.coord, params.coordSys) }),
    });

    // Returns the pixels between two values of one axis, cut to the frame.
    function across(layer, axes, values, pixel, frame) {
        const i = layer.axis === "x" ? 0 : 1;
        const [start, length] = i === 0 ? [frame.x, frame.width] : [frame.y, frame.height];
        const [from, to] = values
            .map(value => scaled(axes[layer.axis], value))
            .map(value => Math.max(start - 2, Math.min(start + length + 2, pixel([value, value])[i])))
            .sort((a, b) => a - b);
        const { x, y, width, height } = frame;
        return i === 0 ? { x: from, y, width: to - from, height } : { x, y: from, width, height: to - from };
    }

    // Writes each piece's label at the first of its points that is in the frame and clear of the other labels.
    function named(layer, parts, pixel, frame) {
        const taken = [];
        return parts.flatMap(piece => {
            const label = piece.map(point => notes(point).label).find(Boolean) ?? "";
            const half = ruler.measureText(label).width / 2 + 2;
            const free = ([x, y]) => x - half > frame.x && x + half < frame.x + frame.width
                && y - 8 > frame.y && y + 8 < frame.y + frame.height
                && taken.every(other => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > 12);
            const [x, y] = piece.map(pixel).find(free) ?? [];
            if (!label || x === undefined) {
                return [];
            }
            taken.push({ x, y, half });
            return [text(label, x, y, { fill: layer.type === "words" ? layer.ink : SOFT, stroke: "#fff", lineWidth: 3 })];
        });
    }

    const SERIES = {
        line: (layer, axes, place) => ({
            type: "line",
            data: layer.data.map(point => point ? place(point) : [NaN, NaN]),
            showSymbol: false,
            symbolSize: 5,
            lineStyle: { width: layer.size ?? 1.6, type: layer.dash ?? "solid", opacity: layer.opacity ?? 1 },
            emphasis: { lineStyle: { width: layer.mark ? 4.5 : layer.size ?? 1.6, opacity: 1 } },
        }),
        points: (layer, axes, place) => ({
            type: "scatter",
            data: layer.data.map(point => point ? place(point) : [NaN, NaN]),
            symbol: SYMBOLS[layer.marker],
            symbolSize: layer.size ?? 9,
            large: layer.data.length > 1500 && layer.data.every(point => !point?.[2]),
            largeThreshold: 1,
            cursor: layer.data.some(point => notes(point).choice) ? "pointer" : "default",
            label: {
                show: layer.data.some(point => notes(point).label),
                position: "top", distance: 3, color: INK, fontSize: 11, ...HALO,
                formatter: item => notes(layer.data[item.dataIndex]).label ?? "",
            },
            labelLayout: { hideOverlap: true },
            emphasis: { itemStyle: { borderColor: INK, borderWidth: 4, opacity: 1 } },
        }),
        bars: (layer, axes, place) => ({
            type: "bar",
            data: layer.data.map(place),
            barMaxWidth: 22,
            barMinWidth: 2,
            barGap: "-100%",
            emphasis: { itemStyle: { borderColor: INK, borderWidth: 3 } },
        }),
        area: (layer, axes, place) => drawing(pixel => [{
            type: "path",
            shape: { pathData: pieces(layer.data).map(piece => `M${piece.map(point => pixel(place(point))).join("L")}Z`).join("") },
            style: { fill: layer.ink, opacity: layer.opacity ?? 1 },
        }]),
        words: (layer, axes, place) => drawing((pixel, frame) =>
            named(layer, layer.data.filter(Boolean).map(point => [point]), point => pixel(place(point)), frame)),
        contours: (layer, axes, place) => drawing((pixel, frame) => [
            ...pieces(layer.data).map(piece => ({
                type: "polyline",
                shape: { points: piece.map(point => pixel(place(point))) },
                style: { stroke: layer.ink, fill: "none", lineWidth: layer.size ?? 0.9, lineDash: DASHES[layer.dash ?? "solid"] },
            })),
            ...named(layer, pieces(layer.data), point => pixel(place(point)), frame),
        ]),
        bands: (layer, axes) => drawing((pixel, frame) => layer.data.flatMap(point => {
            const shape = across(layer, axes, point.slice(0, 2), pixel, frame);
            const band = { type: "rect", shape, style: { fill: layer.ink, opacity: layer.opacity ?? 1 } };
            const { label } = notes(point);
            if (!label || Math.min(shape.width, shape.height) < 11) {
                return [band];
            }
            if (layer.axis === "y") {
                return [band, text(label, shape.x + 5, shape.y + shape.height / 2, { align: "left", fill: INK })];
            }
            const middle = shape.x + shape.width / 2;
            const upright = { ...text(label, middle, shape.y + 5, { align: "right", fill: INK }), rotation: Math.PI / 2 };
            return [band, ruler.measureText(label).width < shape.width ? text(label, middle, shape.y + 10, { fill: INK }) : upright];
        })),
        limit: (layer, axes) => drawing((pixel, frame) => {
            const { x, y, width, height } = across(layer, axes, layer.data[0].slice(0, 2), pixel, frame);
            const shape = { x1: x, y1: y, x2: x + width, y2: y + height };
            return [{ type: "line", shape, style: { stroke: layer.ink, lineWidth: 1.4, lineDash: DASHES.dashed } }];
        }),
    };

    function legendOption(layers, width) {
        const entries = new Map();
        for (const layer of layers.filter(each => each.name && !entries.has(each.name))) {
            const isLine = ["line", "limit", "contours"].includes(layer.type);
            const icon = isLine ? LINE_ICONS[layer.dash ?? "solid"] : SYMBOLS[layer.marker] ?? "rect";
            entries.set(layer.name, entries.get(layer.name) ?? { name: layer.name, icon });
        }
        let rows = 0;
        let used = Infinity;
        for (const name of entries.keys()) {
            const needed = ruler.measureText(name).width + 31;
            [rows, used] = used + needed > width - 4 ? [rows + 1, needed] : [rows, used + needed];
        }
        const option = {
            data: [...entries.values()], top: 6, left: 4, width: width - 8, padding: 0,
            itemWidth: 16, itemHeight: 10, itemGap: 10, textStyle: { color: SOFT, fontSize: 12 },
        };
        return { option, height: 14 + 22 * rows };
    }

    // The tip is an element with plain text in it, so that no name from a file is ever read as HTML.
    function tip(axes, layer, point) {
        const element = document.createElement("div");
        element.style.whiteSpace = "pre-line";
        const values = [axes.x, axes.y].map((axis, i) => `${axis.name}: ${printed(point[i], 6)} ${axis.whole ? "" : axis.unit}`);
        element.textContent = [notes(point).tip ?? layer.name, ...values].filter(Boolean).join("\n");
        return element;
    }

    return (axes, layers, width, height) => {
        const legend = legendOption(layers, width);
        const pixels = [width - MARGIN.left - MARGIN.right, height - legend.height - MARGIN.bottom];
        const fitted = [fittedRange(axes.x, 0, layers), fittedRange(axes.y, 1, layers)];
        const ranges = axes.equal ? equalised(fitted, pixels) : fitted;
        const place = point => [scaled(axes.x, point[0]), scaled(axes.y, point[1])];
        const zoom = { type: "inside", filterMode: "none", disabled: matchMedia("(pointer: coarse)").matches };
        const hasPoints = layers.some(layer => ["points", "bars"].includes(layer.type) && layer.data.some(point => point?.[2]));
        const tips = items => {
            const lines = [items].flat().filter(item => layers[item.seriesIndex].data[item.dataIndex] && item.seriesType !== "custom");
            const all = document.createElement("div");
            all.append(...lines.slice(0, 4).map(item => tip(axes, layers[item.seriesIndex], layers[item.seriesIndex].data[item.dataIndex])));
            return lines.length > 0 ? all : "";
        };
        return {
            animation: false,
            backgroundColor: "#fff",
            textStyle: { fontFamily: FONT },
            legend: legend.option,
            grid: { ...MARGIN, top: legend.height, show: true, borderColor: "#dde1e7" },
            xAxis: axisOption(axes.x, ranges[0], 26, pixels[0]),
            yAxis: axisOption(axes.y, ranges[1], 47, pixels[1] * 1.4),
            dataZoom: [{ ...zoom, xAxisIndex: 0 }, { ...zoom, yAxisIndex: 0 }],
            tooltip: { trigger: hasPoints || axes.equal ? "item" : "axis", confine: true, formatter: tips, textStyle: { fontSize: 12 } },
            series: layers.map((layer, index) => ({
                name: layer.name || undefined,
                z: 2 + index,
                progressive: 0,
                itemStyle: { color: layer.ink, opacity: layer.opacity ?? 1 },
                ...SERIES[layer.type](layer, axes, place),
            })),
        };
    };
})();
