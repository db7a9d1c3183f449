package org.ringhop;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference data that may lie beside the project. It is not part of it, so tests that need it can skip. */
public final class Shared {
    private Shared() {}

    /** Returns a file under {@code ../shared}, or skips the calling test if it is not there. */
    public static Path file(String relative) {
        Path path = Path.of("..", "shared").resolve(relative);
        assumeTrue(Files.exists(path), () -> path + " is absent; it is reference data kept outside the project");
        return path;
    }
}
