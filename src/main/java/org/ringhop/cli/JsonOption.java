package org.ringhop.cli;

import picocli.CommandLine.Option;

/** The option {@code --json}. */
final class JsonOption {
    @Option(names = "--json", order = 900, description = "Print one JSON object in place of the table.")
    private boolean wanted;

    boolean wanted() {
        return wanted;
    }
}
