package org.ringhop.io.trajectory;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ringhop.io.text.TextFile;

/** The formats in which a trajectory can be read. */
public enum TrajectoryFormat {
    OEM("CCSDS OEM"),
    SPK("SPICE SPK"),
    HORIZONS("Horizons vector table"),
    XYZV("Celestia xyzv"),
    CSV("CSV");

    /** A Horizons table's notes on its target can run to hundreds of lines. */
    private static final int HEAD_LINES = 1000;

    private final String label;

    TrajectoryFormat(String label) {
        this.label = label;
    }

    /** Tells a file's format by what it holds, and by its name only where that leaves a doubt. */
    static TrajectoryFormat of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw Messages.notAPlainFile();
        }
        if (name.endsWith(".bsp") || name.endsWith(".spk") || isKernel(file)) {
            return SPK;
        }
        List<String> head = TextFile.head(file, HEAD_LINES).stream()
                .map(line -> line.strip().toUpperCase(Locale.ROOT))
                .filter(line -> !line.isEmpty())
                .toList();
        if (head.isEmpty()) {
            throw Messages.tooFewStates();
        }
        if (head.get(0).startsWith("{") && head.stream().anyMatch(line -> line.contains(HorizonsReader.START))) {
            throw Messages.horizonsAsJson();
        }
        if (head.get(0).startsWith("<") || head.stream().anyMatch(line -> line.startsWith("CCSDS_"))) {
            return OEM;
        }
        if (head.stream()
                .anyMatch(line -> line.startsWith(HorizonsReader.START) || line.startsWith("TARGET BODY NAME"))) {
            return HORIZONS;
        }
        if (name.endsWith(".oem")) {
            return OEM;
        }
        boolean headless =
                head.stream().filter(line -> !line.startsWith("#")).limit(1).anyMatch(XyzvReader::isRow);
        return name.endsWith(".xyzv") || (headless && !name.endsWith(".csv")) ? XYZV : CSV;
    }

    private static boolean isKernel(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
            return start.startsWith("DAF/")
                    || start.startsWith("DAFETF")
                    || start.startsWith("KPL/")
                    || start.equals("NAIF/DAF");
        } catch (IOException e) {
            return false; // The text layer says why the file cannot be read.
        }
    }

    @Override
    public String toString() {
        return label;
    }
}
