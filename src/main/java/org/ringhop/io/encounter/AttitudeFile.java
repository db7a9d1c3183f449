package org.ringhop.io.encounter;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.ringhop.encounter.Attitude;
import org.ringhop.encounter.Pass;
import org.ringhop.io.text.Table;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.TimeSystem;

/** Reads an attitude from a table of quaternions. The {@code geometry.csv} that {@code flyby} writes is such a table. */
public final class AttitudeFile {
    private AttitudeFile() {}

    /**
     * Reads the columns {@code q_w} to {@code q_z}, against {@code epoch_utc}, {@code epoch_tdb} or else {@code time_s}.
     *
     * @param closestApproach the epoch from which {@code time_s} counts
     */
    public static Attitude.Recorded read(Path file, Epoch closestApproach) {
        Table whole = Table.read(file);
        String time = whole.firstOf("epoch_utc", "epoch_tdb", "epoch").orElse("time_s");
        Table filled = whole.filled(
                Stream.concat(Stream.of(time), Rows.QUATERNION.stream()).toList());
        if (filled.size() > Pass.MOST_POINTS) {
            throw filled.error(Pass.MOST_POINTS, Messages.TOO_MANY_ROWS, Pass.MOST_POINTS);
        }
        List<Epoch> epochs = time.equals("time_s")
                ? Arrays.stream(filled.numbers(time))
                        .mapToObj(closestApproach::plusSeconds)
                        .toList()
                : filled.epochs(time, time.equals("epoch_tdb") ? TimeSystem.TDB : TimeSystem.UTC);
        Table table =
                filled.sortedBy(epochs.stream().mapToDouble(Epoch::tdbSeconds).toArray());
        IntFunction<Rotation> attitudes = Rows.attitudes(table);
        List<Rotation> rotations = IntStream.range(0, table.size())
                .mapToObj(row -> Rows.locate(table, row, () -> attitudes.apply(row)))
                .toList();
        Attitude.Recorded read =
                table.locate(() -> Attitude.Recorded.of(epochs.stream().sorted().toList(), rotations));
        return new Attitude.Recorded(epoch -> table.locate(() -> read.history().apply(epoch)), read.known());
    }
}
