package org.ringhop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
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
        for (String name : CommandName.words()) {
            Cli help = Cli.run(name, "--help");
            assertThat(help.status()).isZero();
            assertThat(help.out()).containsPattern("(?s)Example:\\R.*ringhop " + name);
            assertThat(completion).contains("_picocli_ringhop_" + name);
            assertThat(Cli.run("--help").out()).contains("  " + name + " ");
        }
        assertThat(Cli.run("--version").out()).startsWith("Ringhop ");
    }

    /** The manual's test runs such lines. Here each must parse, and name only files that ship or that it writes. */
    @Test
    void examplesInTheHelpNameRealOptionsAndFiles() {
        for (CommandName name : CommandName.ALL) {
            List<String> lines = Cli.run(name.word(), "--help")
                    .out()
                    .lines()
                    .dropWhile(line -> !line.equals("Example:"))
                    .skip(1)
                    .takeWhile(line -> line.startsWith("  ringhop "))
                    .toList();
            assertThat(lines.isEmpty()).isEqualTo(name == CommandName.COMPLETION);
            for (String line : lines) {
                String[] words = line.substring("  ringhop ".length()).split(" ", -1);
                RootCommand.parser(CommandName.ALL).parseArgs(words);
                assertThat(words)
                        .filteredOn(word -> word.startsWith("tours/"))
                        .allMatch(word -> Files.exists(Path.of(word)));
            }
        }
    }

    @Test
    void noOutputReplacesAnInputOrAnotherOutput() throws IOException {
        Path design = Files.copy(Path.of("tours", "table6.toml"), folder.resolve("a.toml"));
        Path hard = Files.createLink(folder.resolve("hard"), design);
        Path out = folder.resolve("out");
        for (String option : List.of("--csv", "--report", "--oem", "--events")) {
            assertThat(Cli.run("propagate", design, option, hard).refusal()).contains("never overwritten");
        }
        assertThat(Cli.run("tour", design, "--csv", out, "--report", hard).refusal())
                .contains("never overwritten");
        assertThat(Cli.run("tour", design, "--csv", out, "--report", folder + "/./out")
                        .refusal())
                .contains("--csv and --report name the same file");
        assertThat(Cli.run("search", design, "--save", design).refusal()).contains("a folder is needed");
        assertThat(out).doesNotExist();
        assertThat(design).hasSameTextualContentAs(Path.of("tours", "table6.toml"));
        assertThat(Cli.run("flyby", design, "--number", 4, "--out", out, "--csv", out.resolve("case.toml"))
                        .err())
                .contains("another of its outputs");
        assertThat(out.resolve("case.toml")).content().contains("format = 1");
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
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theBarAppearsAndThenMakesWayForTheResult() throws InterruptedException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err));
        terminal.showProgress();
        terminal.progress().report(1, 4);
        while (!err.toString().contains("25%")) {
            Thread.sleep(50);
        }
        terminal.say("a warning");
        terminal.print("result");
        terminal.finish();
        assertThat(out).hasToString("result\n");
        assertThat(err.toString()).contains(" \rringhop: a warning\n").endsWith(" \r");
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
