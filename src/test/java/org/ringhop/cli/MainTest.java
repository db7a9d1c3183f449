package org.ringhop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    Path folder;

    @Test
    void aSlipOnTheCommandLineIsOneLine() {
        assertThat(Cli.run().refusal()).contains("no command given");
        assertThat(Cli.run("serch", "a.toml").refusal()).contains("did you mean search?");
        assertThat(Cli.run("examples").refusal()).contains("DIR", "see ringhop examples --help");
        assertThat(Cli.run("examples", "x", "--forse").refusal()).contains("did you mean --force?");
        assertThat(Cli.run("two\nlines").refusal()).contains("two lines");
    }

    @Test
    void debugAddsTheStackTrace() {
        assertThat(Cli.run("serch", "--debug").err()).contains("\tat org.ringhop.cli.Main");
    }

    @Test
    void everyCommandShowsAnExampleAndCompletes() {
        String completion = Cli.run("completion").out();
        for (String name : RootCommand.parser(Commands.NAMES).getSubcommands().keySet()) {
            Cli help = Cli.run(name, "--help");
            assertThat(help.status()).isZero();
            assertThat(help.out()).containsPattern("Example:\\R.*ringhop " + name);
            assertThat(completion).contains("_picocli_ringhop_" + name);
            assertThat(Cli.run("--help").out()).contains("  " + name + " ");
        }
        assertThat(Cli.run("--version").out()).startsWith("Ringhop ");
    }

    @Test
    void examplesAreCopiedButEditsAreKept() throws IOException {
        Path copy = folder.resolve("table6.toml");
        assertThat(Cli.run("examples", folder).status()).isZero();
        assertThat(Cli.run("examples", folder).status()).isZero();
        assertThat(copy).hasSameTextualContentAs(Path.of("tours", "table6.toml"));
        Files.writeString(copy, "mine");
        assertThat(Cli.run("examples", folder).refusal()).contains("--force");
        assertThat(copy).hasContent("mine");
        assertThat(Cli.run("examples", folder, "--force").status()).isZero();
        assertThat(copy).hasSameTextualContentAs(Path.of("tours", "table6.toml"));
    }

    @Test
    void progressStaysSilentUnlessItIsStarted() {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err));
        terminal.progress().report(1, 2);
        terminal.finish();
        assertThat(err.toString()).isEmpty();
    }
}
