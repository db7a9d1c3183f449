package org.ringhop.io.trajectory;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ringhop.dynamics.Coast;
import org.ringhop.dynamics.Trajectory;
import org.ringhop.io.text.CsvFile;
import org.ringhop.io.text.OutputFile;
import org.ringhop.saturn.State;

/** Writes a trajectory about Saturn's centre, in ICRF axes, km and km/s, for other tools to read. */
public final class TrajectoryWriter {
    /** States lie so close together that cubic Hermite interpolation is good to this distance, km. */
    public static final double HERMITE_ERROR = 0.010;

    /** A coast that is shorter than this, s, could not be told from an instant in the file. */
    private static final double SHORTEST_COAST = 1e-5;

    private static final int LONGEST_NAME = 200;

    private TrajectoryWriter() {}

    /** Writes a CCSDS Orbit Ephemeris Message as text (CCSDS 502.0-B), in TDB, with one segment for each coast. */
    public static void writeOem(Path file, String objectName, Trajectory trajectory) {
        String now = LocalDateTime.now(ZoneOffset.UTC)
                .format(DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT));
        OutputFile.write(file, out -> {
            out.write("CCSDS_OEM_VERS = 2.0\nCREATION_DATE = " + now + "\nORIGINATOR = RINGHOP\n");
            for (Coast coast : lastingCoasts(trajectory)) {
                out.write(metadata(objectName, coast));
                for (State state : coast.samples(HERMITE_ERROR)) {
                    out.write(line(state));
                }
            }
        });
    }

    /** Writes the same states as CSV. The epoch of a burn comes twice: before it and after it. */
    public static void writeCsv(Path file, Trajectory trajectory) {
        List<String> header =
                List.of("epoch_utc", "epoch_tdb", "x_km", "y_km", "z_km", "vx_km_s", "vy_km_s", "vz_km_s");
        CsvFile.write(file, header, csv -> {
            for (Coast coast : lastingCoasts(trajectory)) {
                for (State state : coast.samples(HERMITE_ERROR)) {
                    List<Object> row = new ArrayList<>(
                            List.of(state.epoch().utc(), state.epoch().tdb()));
                    row.addAll(List.of(numbers(state)));
                    csv.row(row);
                }
            }
        });
    }

    /** Leaves out the empty coast that a burn at the start or the end makes, unless there is no other. */
    private static List<Coast> lastingCoasts(Trajectory trajectory) {
        List<Coast> lasting = trajectory.coasts().stream()
                .filter(coast -> coast.end().epoch().secondsSince(coast.start().epoch()) > SHORTEST_COAST)
                .toList();
        return lasting.isEmpty() ? trajectory.coasts().subList(0, 1) : lasting;
    }

    private static String metadata(String objectName, Coast coast) {
        return """

                META_START
                OBJECT_NAME = %s
                OBJECT_ID = UNKNOWN
                CENTER_NAME = SATURN
                REF_FRAME = ICRF
                TIME_SYSTEM = TDB
                START_TIME = %s
                STOP_TIME = %s
                INTERPOLATION = HERMITE
                INTERPOLATION_DEGREE = 3
                META_STOP

                """.formatted(
                        plain(objectName),
                        coast.start().epoch().tdb(),
                        coast.end().epoch().tdb());
    }

    private static String line(State state) {
        return state.epoch().tdb()
                + String.format(Locale.ROOT, " %.7f %.7f %.7f %.12f %.12f %.12f", numbers(state))
                + "\n";
    }

    private static Object[] numbers(State state) {
        return new Object[] {
            state.position().getX(), state.position().getY(), state.position().getZ(),
            state.velocity().getX(), state.velocity().getY(), state.velocity().getZ()
        };
    }

    /** The standard allows printable ASCII on short lines, and square brackets would be read as a unit. */
    private static String plain(String name) {
        String text = name.replaceAll("[^!-~]+|[\\[\\]]", " ").strip();
        return text.isEmpty() ? "SPACECRAFT" : text.substring(0, Math.min(text.length(), LONGEST_NAME));
    }
}
