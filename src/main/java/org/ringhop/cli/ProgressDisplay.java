package org.ringhop.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.ringhop.saturn.Progress;

/** A progress bar that appears after two seconds, and is wiped when the result is printed. */
final class ProgressDisplay implements Progress {
    private static final Duration DELAY = Duration.ofSeconds(2);
    private static final int WIDTH = 78;
    private static final int REFRESH_MILLIS = 250;
    private static final long UNKNOWN = -1;

    private final PrintWriter err;
    private @Nullable Timer timer;
    private @Nullable ProgressBar bar;
    private long done;
    private long total = UNKNOWN;
    private boolean stopped;

    ProgressDisplay(PrintWriter err) {
        this.err = err;
    }

    synchronized void start() {
        timer = new Timer("progress", true);
        TimerTask appear = new TimerTask() {
            @Override
            public void run() {
                appear();
            }
        };
        timer.schedule(appear, DELAY.toMillis());
        // Ctrl-C leaves a clean line.
        Runtime.getRuntime().addShutdownHook(new Thread(this::silence));
    }

    private synchronized void appear() {
        if (!stopped) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Working")
                    .setStyle(ProgressBarStyle.ASCII)
                    .setInitialMax(total)
                    .startsFrom(done, DELAY)
                    .setSpeedUnit(ChronoUnit.SECONDS)
                    .setUpdateIntervalMillis(REFRESH_MILLIS)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
    }

    @Override
    public synchronized void report(long nowDone, long nowTotal) {
        done = nowDone;
        total = nowTotal;
        if (bar != null) {
            bar.maxHint(total).stepTo(done);
        }
    }

    private synchronized void draw(String line) {
        if (!stopped) {
            err.print("\r" + line);
            err.flush();
        }
    }

    /** Writes a line in place of the bar, which comes back under it. */
    synchronized void interject(String line) {
        wipe();
        err.print(line + "\n");
        err.flush();
    }

    void stop() {
        // The bar closes on its own thread, which draws once more, so the lock must be free by then.
        silence().ifPresent(ProgressBar::close);
    }

    /** Wipes the bar for good, and returns it if it was showing. */
    private synchronized Optional<ProgressBar> silence() {
        wipe();
        stopped = true;
        if (timer != null) {
            timer.cancel();
        }
        Optional<ProgressBar> shown = Optional.ofNullable(bar);
        bar = null;
        return shown;
    }

    private void wipe() {
        if (bar != null) {
            draw(" ".repeat(WIDTH) + "\r");
        }
    }
}
