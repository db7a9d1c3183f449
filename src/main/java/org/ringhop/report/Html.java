package org.ringhop.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Fills the templates, which escape all text, and packs the scripts and the style into the page. */
final class Html {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final String TEMPLATE_PACKAGE = "gg.jte.generated.ondemand";

    private Html() {}

    static String of(Report report, Report.Origin origin) {
        // A layer that several charts share, such as the rings, is stored once.
        Map<String, Integer> layers = new LinkedHashMap<>();
        Stream.concat(Stream.of(report.main()), report.choices().stream())
                .flatMap(section -> section.plots().stream())
                .flatMap(plot -> plot.layers().stream())
                .forEach(layer -> layers.putIfAbsent(layer, layers.size()));
        // With no "<" in the data, no text in it can close the script element.
        String data = ("[" + String.join(",\n", layers.keySet()) + "]").replace("<", "\\u003c");
        StringOutput page = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, Html.class.getClassLoader(), TEMPLATE_PACKAGE)
                .render(
                        "ringhop/page.jte",
                        Map.of(
                                "report", report,
                                "origin", origin,
                                "layers", layers,
                                "data", data,
                                "style", resource("report.css"),
                                "script",
                                        String.join(
                                                "\n",
                                                resource(ECHARTS),
                                                resource("scales.js"),
                                                resource("chart.js"),
                                                resource("page.js"))),
                        page);
        return page.toString();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
