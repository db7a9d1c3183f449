package org.ringhop.io.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes CSV through {@link OutputFile}. Numbers read back exactly, and a spreadsheet runs no cell as a formula. */
public final class CsvFile {
    private final CsvWriter writer;
    private final int width;

    private CsvFile(CsvWriter writer, int width) {
        this.writer = writer;
        this.width = width;
    }

    /** Writes the header, then the rows that {@code body} adds. */
    public static void write(Path file, List<String> header, Consumer<CsvFile> body) {
        OutputFile.write(file, out -> {
            CsvWriter writer =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
            CsvFile csv = new CsvFile(writer, header.size());
            csv.row(header);
            body.accept(csv);
            writer.flush();
        });
    }

    /** Adds a row. Null, an empty optional and a number that is not finite leave their cell empty. */
    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    /** Adds a row from a list of cells. */
    public void row(List<?> cells) {
        if (cells.size() != width) {
            throw new IllegalArgumentException(cells.size() + " cells under " + width + " names");
        }
        writer.writeRecord(cells.stream().map(CsvFile::text).toList());
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? Numbers.exact(number) : "";
        } else if (cell instanceof OptionalDouble number) {
            return number.isPresent() ? text(number.getAsDouble()) : "";
        } else if (cell instanceof Optional<?> optional) {
            return text(optional.orElse(null));
        }
        String text = cell == null ? "" : cell.toString();
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
        return formula && Numbers.find(text).isEmpty() ? "'" + text : text;
    }
}
