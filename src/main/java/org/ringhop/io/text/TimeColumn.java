package org.ringhop.io.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.TimeSystem;

/**
 * The column that times the rows of a flyby's table: {@code time_s}, or epochs. Epochs are in UTC unless the column's
 * name or its cells say otherwise.
 */
public record TimeColumn(String name) {
    /** Seconds from closest approach. */
    public static final TimeColumn SECONDS = new TimeColumn("time_s");

    private static final String[] EPOCH_NAMES = {
        "epoch_utc", "epoch_tdb", "epoch_tt", "epoch_tai", "epoch", "time_utc", "time_tdb", "utc", "tdb", "scet"
    };

    private static final Pattern EPOCH_START = Pattern.compile("(?i)^(M?JD|\\d{4}[-/]\\w)");

    /** Beside {@code time_s}, a column of such a name may be only the day, or the time of day. */
    private static final String[] VAGUE_NAMES = {"date", "time"};

    /** Returns the table's column of epochs, if it has one with anything in it. */
    public static Optional<TimeColumn> ofEpochs(Table table) {
        return Stream.concat(Stream.of(EPOCH_NAMES), table.has(SECONDS.name) ? Stream.empty() : Stream.of(VAGUE_NAMES))
                .filter(name -> table.has(name) && table.filled(List.of(name)).size() > 0)
                .findFirst()
                .map(TimeColumn::new);
    }

    /** Returns {@code time_s}, unless the table has only epochs. */
    public static TimeColumn of(Table table) {
        return table.has(SECONDS.name) ? SECONDS : ofEpochs(table).orElse(SECONDS);
    }

    /** Returns whether the cells are seconds. A column named {@code time_s} may hold epochs too. */
    public boolean holdsSeconds(Table table) {
        return equals(SECONDS) && table.row(0).texts(name).stream().noneMatch(EPOCH_START.asPredicate());
    }

    /** Returns each row's time, s. The epoch of closest approach is asked for only if the cells are epochs. */
    public double[] seconds(Table table, Supplier<Epoch> closestApproach) {
        if (holdsSeconds(table)) {
            return table.numbers(name);
        }
        List<Epoch> epochs = epochs(table);
        Epoch origin = closestApproach.get();
        return epochs.stream().mapToDouble(epoch -> epoch.secondsSince(origin)).toArray();
    }

    /** Returns each row's epoch, from cells that are epochs. */
    public List<Epoch> epochs(Table table) {
        TimeSystem scale = Stream.of(TimeSystem.values())
                .filter(each -> name.endsWith(each.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(TimeSystem.UTC);
        return table.epochs(name, scale);
    }
}
