package org.ringhop.cli;

import java.io.PrintWriter;
import org.ringhop.io.text.TextTable;
import org.ringhop.saturn.Progress;

/** Where a run speaks: results to one stream, and warnings and progress to the other. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressDisplay display;
    private boolean printed;

    Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
        this.display = new ProgressDisplay(err);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Lets a bar appear once the work has taken two seconds. */
    void showProgress() {
        display.start();
    }

    Progress progress() {
        return display;
    }

    void print(String result) {
        display.stop();
        printed = true;
        out.print(result);
        if (!result.endsWith("\n")) {
            out.print('\n');
        }
        out.flush();
    }

    boolean hasPrinted() {
        return printed;
    }

    /** Writes one line to standard error, whatever the message holds. */
    void say(String message) {
        display.interject("ringhop: " + TextTable.printable(message));
    }

    void finish() {
        display.stop();
        out.flush();
        err.flush();
    }
}
