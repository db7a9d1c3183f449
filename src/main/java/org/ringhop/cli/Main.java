package org.ringhop.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringhop.io.text.FileLog;
import org.ringhop.io.text.Json;
import org.ringhop.io.text.Names;
import org.ringhop.io.text.OutputFile;
import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.NoAnswerException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program. It exits 0 when done, 1 when a limit is broken or nothing was found, and 2 on bad input. */
public final class Main {
    private static final Pattern BAD_CHOICE = Pattern.compile(
            "Invalid value for [^('\\n]*[('](.+?)[)']: expected one of \\[(.+?)] \\(case-insensitive\\) but was '(.*)'");

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        StandardOutput out = new StandardOutput();
        Terminal terminal = new Terminal(
                new PrintWriter(out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        // Java sees a console only if input and output are both on it; the launcher asks about standard error alone.
        if (Boolean.parseBoolean(System.getProperty("ringhop.terminal", String.valueOf(hasConsole())))) {
            terminal.showProgress();
        }
        int status = run(terminal, arguments);
        if (!out.fault.isEmpty()) {
            terminal.say("standard output cannot be written (" + out.fault + "); send it to another place");
            status = Outcome.BAD_INPUT.status();
        }
        System.exit(status);
    }

    /** Java 22 to 24 have a console even when the output is redirected, and a new method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    /** Runs one command line in this process, and returns its exit status. */
    static int run(Terminal terminal, String... arguments) {
        List<String> words = List.of(arguments);
        FileLog log = FileLog.open();
        try (log) {
            return execute(terminal, words).status();
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            terminal.say(explain(e));
            if (words.contains("--debug")) {
                e.printStackTrace(terminal.err());
            }
            if (!(e instanceof NoAnswerException none)) {
                return Outcome.BAD_INPUT.status();
            }
            if (words.contains("--json") && !terminal.hasPrinted()) {
                terminal.print(Json.pretty(Json.object().put("no_answer", none.reason())));
            }
            return Outcome.NOT_MET.status();
        } finally {
            terminal.finish();
        }
    }

    private static Outcome execute(Terminal terminal, List<String> words) {
        if (!words.isEmpty() && words.get(0).equals("help")) {
            return execute(terminal, words.size() > 1 ? List.of(words.get(1), "--help") : List.of("--help"));
        }
        List<CommandName> named = words.stream()
                .filter(word -> !word.startsWith("-"))
                .limit(1)
                .map(CommandName::of)
                .toList();
        boolean lists = named.isEmpty() && (words.contains("--help") || words.contains("-h"));
        List<CommandLine> chain = RootCommand.parser(lists ? CommandName.ALL : named)
                .parseArgs(words.toArray(String[]::new))
                .asCommandLineList();
        CommandLine last = chain.get(chain.size() - 1);
        if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            terminal.print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Outcome.DONE;
        }
        OutputArguments.check(last.getParseResult());
        BaseCommand command = last.getCommand();
        try {
            return command.runOn(terminal);
        } catch (BadInputException e) {
            throw FileKind.explain(last.getParseResult(), e);
        }
    }

    private static String explain(Throwable fault) {
        if (fault instanceof BadInputException || fault instanceof NoAnswerException) {
            return String.valueOf(fault.getMessage());
        } else if (fault instanceof ParameterException usage) {
            return usage.getCause() instanceof BadInputException bad ? bad.reason() : explainUsage(usage);
        } else if (fault instanceof OutOfMemoryError) {
            return "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; make the job smaller, or give Java more, as in JAVA_OPTS=-Xmx4g";
        }
        return "internal error (" + fault + "); please report it, with the input and the output of --debug";
    }

    private static String explainUsage(ParameterException usage) {
        String cause =
                Objects.requireNonNullElse(usage.getMessage(), "bad arguments").replaceFirst("^Error: ", "");
        Matcher choice = BAD_CHOICE.matcher(cause);
        if (choice.matches()) {
            cause = "%s: \"%s\" is not known; use one of %s"
                    .formatted(
                            choice.group(1),
                            choice.group(3),
                            choice.group(2).toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        if (usage instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            List<String> options = List.copyOf(
                    usage.getCommandLine().getCommandSpec().optionsMap().keySet());
            cause += Names.nearest(unmatched.getUnmatched().get(0), options)
                    .map(option -> " (did you mean " + option + "?)")
                    .orElse("");
        }
        return cause + "; see " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help";
    }

    /** Standard output that remembers why it failed: a reader that has left is no error, but a full disk is. */
    private static final class StandardOutput extends OutputStream {
        private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
        private String fault = "";

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                stream.write(bytes, offset, length);
            } catch (IOException e) {
                fault = OutputFile.isClosedPipe(e) ? "" : String.valueOf(e.getMessage());
            }
        }
    }
}
