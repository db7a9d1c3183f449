package org.ringhop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher through a link, in a path with spaces, with scripts that stand in for Maven and Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
class LauncherTest {
    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void layOut() throws IOException {
        project = Files.createDirectories(folder.resolve("my project"));
        Files.writeString(project.resolve("pom.xml"), "");
        script(project.resolve("ringhop"), Files.readString(Path.of("ringhop")));
        Path tools = Files.createDirectory(folder.resolve("bin"));
        script(
                tools.resolve("mvn"),
                "#!/bin/sh\necho noise; echo >>builds; sleep 1; : >target/ringhop.jar; [ ! -f broken ]\n");
        script(
                tools.resolve("java"),
                "#!/bin/sh\nwhile [ \"$1\" != -jar ]; do shift; done; shift 2; printf '<%s>' \"$@\"\n");
        Files.createSymbolicLink(tools.resolve("link"), Path.of("..", "my project", "ringhop"));
    }

    private static void script(Path file, String text) throws IOException {
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    private Process launch() throws IOException {
        ProcessBuilder launcher = new ProcessBuilder(folder.resolve("bin/link").toString(), "tour", "a b.toml", "*");
        launcher.environment().put("JAVA_HOME", folder.toString());
        launcher.environment().put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        return launcher.directory(folder.toFile()).start();
    }

    private static void assertRan(Process launcher) throws IOException, InterruptedException {
        assertThat(new String(launcher.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("<tour><a b.toml><*>");
        assertThat(launcher.waitFor()).isZero();
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(project.resolve("builds"));
    }

    @Test
    void buildsOnceForTwoAtATimeAndAgainWhenASourceIsNewer() throws IOException, InterruptedException {
        Process first = launch();
        assertRan(launch());
        assertRan(first);
        assertThat(builds()).hasSize(1);
        Files.setLastModifiedTime(project.resolve("target/ringhop.jar"), FileTime.fromMillis(0));
        assertRan(launch());
        assertThat(builds()).hasSize(2);
    }

    @Test
    void neverRunsTheJarOfAFailedBuild() throws IOException, InterruptedException {
        Files.createFile(project.resolve("broken"));
        assertThat(launch().waitFor()).isEqualTo(2);
        Files.delete(project.resolve("broken"));
        assertRan(launch());
        assertThat(builds()).hasSize(2);
    }
}
