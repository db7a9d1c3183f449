package org.ringhop.io.trajectory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.io.text.Numbers;
import org.ringhop.io.text.Table;
import org.ringhop.io.trajectory.Convention.Topic;
import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;
import org.ringhop.saturn.TimeSystem;
import org.ringhop.spice.Axes;
import org.ringhop.spice.NaifBody;

/** A table with a column of times and six of states. A column's name may state its unit or its time scale. */
final class CsvReader {
    private static final List<String> COMPONENTS = List.of("x", "y", "z", "vx", "vy", "vz");
    private static final Pattern TIME =
            Pattern.compile("(?:epoch|time|datetime|date|)_?(mjd|jd|)_?(tdb|tt|tai|utc|)(?:(?<=utc)g)?");
    private static final Pattern OWN_SCALE =
            Pattern.compile("(?i)(TDB|TDT|TT|TAI|UTC)\\)?$|:.*(Z|[+-]\\d\\d(:?\\d\\d)?)$");
    private static final String TIME_OF_DAY = "\\d\\d?:\\d\\d.*";
    private static final String SPICE_SECONDS = "et";

    /** Each ending of a name, with its unit in km or km/s. */
    private static final Map<String, Double> LENGTHS =
            Map.of("km", 1.0, "m", Units.M_S.length(), "au", Units.AU_D.length(), "rs", Saturn.RADIUS);

    private static final Map<String, Double> SPEEDS = Map.of(
            "km_s",
            1.0,
            "km_sec",
            1.0,
            "kms",
            1.0,
            "m_sec",
            Units.M_S.speed(),
            "m_s",
            Units.M_S.speed(),
            "km_d",
            Units.KM_D.speed(),
            "km_day",
            Units.KM_D.speed(),
            "au_d",
            Units.AU_D.speed(),
            "au_day",
            Units.AU_D.speed());

    /** Columns by which a table may mean to state a convention. */
    private static final Map<String, Topic> UNREAD = Map.of(
            "centre",
            Topic.CENTRE,
            "center",
            Topic.CENTRE,
            "center_name",
            Topic.CENTRE,
            "frame",
            Topic.AXES,
            "ref_frame",
            Topic.AXES,
            "axes",
            Topic.AXES,
            "units",
            Topic.UNITS,
            "time_system",
            Topic.TIME_SCALE,
            "time_scale",
            Topic.TIME_SCALE);

    private final Reading reading;
    private final Table table;

    private CsvReader(Reading reading, Table table) {
        this.reading = reading;
        this.table = table;
    }

    static void read(Path path, Reading reading, SampleCollector collector) {
        Table whole = Table.read(path);
        List<String> names = new ArrayList<>();
        COMPONENTS.forEach(component -> names.add(column(whole, component)));
        String time = timeColumn(whole);
        names.add(time);
        Table table = whole.filled(names);
        if (table.size() < whole.size()) {
            reading.warn(Messages.rowsLeftOut(whole.size() - table.size()));
        }
        collector.begin(
                reading.unstated(Topic.CENTRE, reading.options().centre(), NaifBody.SATURN),
                reading.unstated(Topic.AXES, reading.options().axes(), Axes.ICRF),
                Interval.ALL);
        new CsvReader(reading, table).collect(names.subList(0, COMPONENTS.size()), time, collector);
        for (Convention convention : reading.conventions()) {
            whole.names().stream()
                    .filter(name ->
                            convention.source() == Convention.Source.ASSUMED && UNREAD.get(name) == convention.topic())
                    .forEach(name -> reading.warn(Messages.columnUnread(name, convention.topic())));
        }
    }

    private void collect(List<String> names, String time, SampleCollector collector) {
        double[] units = units(names);
        double[][] columns = names.stream().map(table::numbers).toArray(double[][]::new);
        IntFunction<Epoch> epochs = epochs(time);
        for (int row = 0; row < table.size(); row++) {
            double[] six = new double[units.length];
            for (int i = 0; i < six.length; i++) {
                six[i] = units[i] * columns[i][row];
            }
            try {
                collector.add(new State(
                        epochs.apply(row), new Vector3D(six[0], six[1], six[2]), new Vector3D(six[3], six[4], six[5])));
            } catch (BadInputException fault) {
                throw table.error(row, "%s", fault.reason());
            }
        }
    }

    /** Finds a component's column, bare or with a unit; vx may be x_dot. Of several, km and km/s come first. */
    private static String column(Table table, String component) {
        Map<String, Double> known = component.startsWith("v") ? SPEEDS : LENGTHS;
        List<String> names = new ArrayList<>();
        List<String> units = known.keySet().stream()
                .sorted(Comparator.comparing((String unit) -> !unit.matches("km|km_s"))
                        .thenComparing(unit -> unit))
                .toList();
        for (String stem : List.of(component, component.replaceFirst("v(.)", "$1_dot"))) {
            units.forEach(unit -> names.add(stem + "_" + unit));
            names.add(stem);
        }
        return table.firstOf(names.toArray(String[]::new))
                .orElseThrow(() -> Messages.noColumn(names.get(0), table.names()));
    }

    /** Takes the first column of times that states a scale without leap seconds, or else any scale, or else none. */
    private static String timeColumn(Table table) {
        List<String> times = table.names().stream()
                .filter(name -> name.equals(SPICE_SECONDS) || TIME.matcher(name).matches())
                .toList();
        String chosen = times.stream()
                .filter(name -> name.matches("et|.*(tdb|tt|tai)"))
                .findFirst()
                .or(() -> times.stream().filter(name -> name.endsWith("utc")).findFirst())
                .or(() -> times.stream().findFirst())
                .orElseThrow(() -> Messages.noColumn("epoch_utc", table.names()));
        if (times.size() > 1 && table.size() > 0) {
            List<String> cells =
                    times.stream().map(name -> table.texts(name).get(0)).toList();
            String cell = cells.get(times.indexOf(chosen));
            boolean whole = Numbers.find(cell).isPresent() || (cell.contains(":") && !cell.matches(TIME_OF_DAY));
            if (!whole && cells.stream().anyMatch(other -> other.matches(TIME_OF_DAY))) {
                throw Messages.splitEpoch();
            }
        }
        return chosen;
    }

    private double[] units(List<String> names) {
        double[] units = new double[names.size()];
        List<String> stated = new ArrayList<>();
        for (int i = 0; i < units.length; i++) {
            String ending = names.get(i).replaceFirst("^v?[xyz](_dot)?_?", "");
            Double own = (i < 3 ? LENGTHS : SPEEDS).get(ending);
            if (own == null) {
                Units usual = reading.unstated(Topic.UNITS, reading.options().units(), Units.KM_S);
                units[i] = i < 3 ? usual.length() : usual.speed();
            } else {
                units[i] = own;
                stated.add(ending.replace("kms", "km_s")
                        .replace('_', '/')
                        .replace("sec", "s")
                        .replaceAll("/d$", "/day"));
            }
        }
        if (!stated.isEmpty()) {
            String words = String.join(" and ", stated.stream().distinct().toList());
            reading.stated(Topic.UNITS, words.replace("au", "AU").replace("rs", "RS"));
        }
        return units;
    }

    private IntFunction<Epoch> epochs(String name) {
        Matcher parts = TIME.matcher(name);
        if (!parts.matches()) {
            reading.stated(Topic.TIME_SCALE, TimeSystem.TDB);
            double[] seconds = table.numbers(name);
            return row -> new Epoch(seconds[row]);
        }
        List<String> cells = table.texts(name);
        String prefix = parts.group(1).isEmpty() ? "" : parts.group(1) + " ";
        if (prefix.isEmpty() && !cells.isEmpty() && Numbers.find(cells.get(0)).isPresent()) {
            throw Messages.bareTimes(name);
        }
        TimeSystem scale = parts.group(2).isEmpty() ? scaleOfCells(cells) : stated(parts.group(2));
        return row -> Epoch.parse(prefix + cells.get(row), scale);
    }

    private TimeSystem scaleOfCells(List<String> cells) {
        Optional<Matcher> own = cells.stream()
                .limit(1)
                .map(OWN_SCALE::matcher)
                .filter(Matcher::find)
                .findFirst();
        return own.map(suffix -> stated(suffix.group(1) == null ? "UTC" : suffix.group(1)))
                .orElseGet(() ->
                        reading.unstated(Topic.TIME_SCALE, reading.options().timeScale(), TimeSystem.UTC));
    }

    private TimeSystem stated(String scale) {
        return reading.stated(Topic.TIME_SCALE, TimeSystem.named(scale));
    }
}
