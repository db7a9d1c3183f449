package org.ringhop.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFile() {
        Path file = folder.resolve("new/a.txt");
        OutputFile.write(file, "old");
        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write("half".repeat(10_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("a.txt: cannot be written (no space left on device)");
        assertThat(file).hasContent("old");
        assertThat(file.getParent().toFile().list()).containsExactly("a.txt");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "no signal lets the process clean up")
    void aSignalLeavesNothing() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process writer = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Stalled.class.getName(), folder + "/a.txt")
                .start();
        assertThat(writer.getInputStream().read()).isEqualTo('!');
        assertThat(folder).isNotEmptyDirectory();
        writer.toHandle().destroy();
        writer.waitFor();
        assertThat(folder).isEmptyDirectory();
    }

    /** Stops in the middle of a file. */
    static final class Stalled {
        public static void main(String[] arguments) {
            OutputFile.write(Path.of(arguments[0]), out -> {
                System.out.println('!');
                out.write(System.in.read());
            });
        }
    }

    @Test
    void anInputIsNotReplacedUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("in"), "kept");
        Path link = Files.createLink(folder.resolve("link"), input);
        FileLog log = FileLog.open();
        try (log) {
            TextFile.read(input);
            assertThatThrownBy(() -> OutputFile.write(link, "lost")).hasMessageContaining("never overwritten");
        }
        assertThat(link).hasContent("kept");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "its permissions are of another kind")
    void aPrivateFileStaysPrivateAndALinkStaysALink() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        OutputFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aFormulaStaysText() {
        Path file = folder.resolve("a.csv");
        CsvFile.write(file, List.of("a", "b", "c"), csv -> {
            csv.row("=SUM(A1)", -1.5, "@x,y");
            csv.row(Optional.empty(), Double.NaN, " +1+1");
        });
        assertThat(file).hasContent("a,b,c\n'=SUM(A1),-1.5,\"'@x,y\"\n,,' +1+1\n");
    }

    @Test
    void jsonHoldsNoNumberThatJsonLacks() {
        assertThat(Json.compact(Json.object().put("n", 3).set("v", Json.numbers(0.5, Double.NaN, 1 / 0.0))))
                .isEqualTo("{\"n\":3,\"v\":[0.5,null,null]}");
    }

    @Test
    void numbersAlignToTheRight() {
        TextTable table =
                new TextTable("Body", "Altitude\nkm").row("Titan", "1000.0").row("Io\n", Numbers.fixed(-0.01, 1));
        assertThat(table).hasToString("""
                Body   Altitude
                             km
                Titan    1000.0
                Io          0.0
                """);
    }
}
