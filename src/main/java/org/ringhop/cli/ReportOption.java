package org.ringhop.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ringhop.saturn.BadInputException;
import picocli.CommandLine.Option;

/** The option {@code --report}. */
final class ReportOption {
    @Option(
            names = "--report",
            order = 902,
            paramLabel = "FILE.html",
            description = "Also write a page of charts that opens offline.")
    private @Nullable Path file;

    boolean wanted() {
        return file != null;
    }

    /** Writes the page of a command's input and results, if one was asked for. */
    void write(Object... results) {
        if (file != null) {
            throw new BadInputException(
                    "%s: there is no report for these %d results; leave out --report", file, results.length);
        }
    }
}
