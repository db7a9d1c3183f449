package org.ringhop.io.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ringhop.dynamics.solar.OrbitPlane;
import org.ringhop.dynamics.solar.SolarGrid;
import org.ringhop.io.text.TomlTable;
import org.ringhop.io.text.TomlValue;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Saturn;

/** The table {@code [solar]}, in km, s and rad. What it leaves out comes from the design's own orbit. */
record SolarTable(
        Optional<Epoch> epoch,
        Optional<Double> periapsis,
        Optional<Double> referencePeriod,
        List<Double> periods,
        int orientations,
        List<OrbitPlane> planes) {
    private static final double SHORTEST_DAYS = SolarGrid.SHORTEST_PERIOD / Epoch.DAY;
    private static final double LONGEST_DAYS = SolarGrid.LONGEST_PERIOD / Epoch.DAY;
    private static final double FINEST_STEP = 0.05;
    private static final double STEEPEST = 89;

    static SolarTable read(TomlTable root) {
        TomlTable table = root.tableOrEmpty("solar")
                .allow(
                        "epoch",
                        "periapsis_rs",
                        "reference_period_days",
                        "period_days",
                        "period_step_days",
                        "orientation_step_deg",
                        "inclinations_deg",
                        "tilt");
        double step = table.find("orientation_step_deg")
                .map(value -> value.number(FINEST_STEP, 360.0 / SolarGrid.FEWEST_ORIENTATIONS))
                .orElse(5.0);
        return new SolarTable(
                table.find("epoch").map(TomlValue::epoch),
                table.find("periapsis_rs").map(value -> value.positive() * Saturn.RADIUS),
                table.find("reference_period_days").map(value -> days(value) * Epoch.DAY),
                periods(table),
                (int) Math.ceil(360 / step - 1e-9),
                planes(table));
    }

    /** The range's two ends are both swept, whether or not the step divides it. */
    private static List<Double> periods(TomlTable table) {
        Optional<TomlValue> range = table.find("period_days");
        double step = table.find("period_step_days")
                .map(value -> value.number(FINEST_STEP, LONGEST_DAYS))
                .orElse(50.0);
        if (range.isPresent() && !range.get().isList()) {
            return List.of(days(range.get()) * Epoch.DAY);
        }
        range.ifPresent(TomlValue::interval);
        double first = range.map(value -> days(value.list(2).get(0))).orElse(500.0);
        double last = range.map(value -> days(value.list(2).get(1))).orElse(1300.0);
        int steps = (int) Math.ceil((last - first) / step - 1e-9);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(index -> Math.min(last, first + index * step) * Epoch.DAY)
                .toList();
    }

    private static List<OrbitPlane> planes(TomlTable table) {
        List<OrbitPlane.Tilt> tilts = table.find("tilt")
                .map(value -> List.of(value.choice(OrbitPlane.Tilt.class)))
                .orElse(List.of(OrbitPlane.Tilt.values()));
        List<Double> inclinations = table.find("inclinations_deg")
                .map(value -> (value.isList() ? value.list() : List.of(value))
                        .stream().map(item -> item.number(0, STEEPEST)).toList())
                .orElse(List.of(0.0, 20.0, 40.0));
        if (inclinations.isEmpty()) {
            throw MotionMessages.noInclinations(table);
        }
        List<OrbitPlane> planes = new ArrayList<>();
        for (double degrees : inclinations) {
            for (OrbitPlane.Tilt tilt : tilts) {
                planes.add(degrees == 0 ? OrbitPlane.FLAT : new OrbitPlane(Math.toRadians(degrees), tilt));
            }
        }
        return planes;
    }

    private static double days(TomlValue value) {
        return value.number(SHORTEST_DAYS, LONGEST_DAYS);
    }
}
