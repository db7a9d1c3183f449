package org.ringhop.cli;

import picocli.CommandLine.Option;

/** The option {@code --seed}. */
final class SeedOption {
    @Option(names = "--seed", order = 905, paramLabel = "N", description = "Seed of the random numbers (default: 1).")
    private long value = 1;

    long value() {
        return value;
    }
}
