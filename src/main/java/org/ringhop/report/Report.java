package org.ringhop.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ringhop.io.text.OutputFile;
import org.ringhop.saturn.Internal;

/**
 * A page about one result, which {@link Reports} makes.
 *
 * @param kind what sort of result it is, as in "Patched-conic tour"
 * @param choices sections of which one shows at a time, chosen on a chart of the main section
 */
public record Report(
        String kind,
        String title,
        @Internal Section main,
        @Internal List<Section> choices) {
    @Internal
    public Report {
        choices = List.copyOf(choices);
    }

    /** Returns the page, which needs no other file and no network. */
    public String html(Origin origin) {
        return Html.of(this, origin);
    }

    /** Writes the page. */
    public void write(Path file, Origin origin) {
        OutputFile.write(file, html(origin));
    }

    /** A verdict with its key figures, then charts, then tables. The name tells one choice from another. */
    @Internal
    public record Section(
            String name,
            Verdict verdict,
            List<String> notes,
            List<Figure> figures,
            List<Plot> plots,
            List<Grid> tables) {}

    /** What the result comes to, in a sentence. */
    @Internal
    public record Verdict(Tone tone, String text) {}

    /** Whether a verdict is good news. */
    @Internal
    public enum Tone {
        GOOD,
        BAD,
        PLAIN
    }

    /** A key figure. */
    @Internal
    public record Figure(String label, String value, String unit) {}

    /** A chart. Its axes and each of its layers are JSON, which the page's script draws. */
    @Internal
    public record Plot(String title, String caption, String shape, String axes, List<String> layers) {}

    /** A table. A line feed in a heading comes before its unit. */
    @Internal
    public record Grid(String title, List<String> headings, List<Row> rows) {
        /** Returns each column's style: "words" if every cell that is not empty is a word or a list. */
        public List<String> styles() {
            return IntStream.range(0, headings.size())
                    .mapToObj(column -> rows.stream()
                                    .map(row -> row.cells().get(column))
                                    .filter(cell -> cell.length() > 1)
                                    .map(cell -> Character.isLetter(cell.charAt(0)) || cell.contains(", "))
                                    .distinct()
                                    .toList()
                                    .equals(List.of(true))
                            ? "words"
                            : "")
                    .toList();
        }
    }

    /** A row. Hovering it marks whatever has the same mark in the charts. */
    @Internal
    public record Row(String mark, Tone tone, List<String> cells) {}

    /** The program, the command line and the files that made a result. */
    public record Origin(String version, String command, List<Input> inputs) {}

    /** A file that was read, with a line about it, and its text if that is short. */
    public record Input(String name, String summary, String text) {}
}
