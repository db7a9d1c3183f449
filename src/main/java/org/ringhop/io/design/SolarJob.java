package org.ringhop.io.design;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.conic.Orbit;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.VInfinitySphere;
import org.ringhop.dynamics.ForceModel;
import org.ringhop.dynamics.solar.Descent;
import org.ringhop.dynamics.solar.LastOrbit;
import org.ringhop.dynamics.solar.SolarGrid;
import org.ringhop.dynamics.solar.SolarStudy;
import org.ringhop.dynamics.solar.SolarSweep;
import org.ringhop.io.text.TomlTable;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;
import org.ringhop.saturn.Workers;

/**
 * What a design file asks {@code solar} to study.
 *
 * @param departure the design's own orbit, if it has one
 */
public record SolarJob(Design design, Ephemeris ephemeris, Optional<Departure> departure, SolarGrid grid) {
    /** The period at which Yam et al. find impact with no burn. It stands in for a design's own, if that is short. */
    private static final double USUAL_PERIOD = 900 * Epoch.DAY;

    private static final double LARGE_PERIOD = 200 * Epoch.DAY;

    /** Reads {@code [solar]}, and takes what it leaves out from the design's own orbit. */
    public static SolarJob of(Design design, Ephemeris ephemeris) {
        TomlTable root = design.source();
        SolarTable table = SolarTable.read(root);
        Optional<Departure> departure = Departure.find(design, ephemeris);
        Optional<Double> ownPeriod = departure
                .map(from -> Orbit.aboutSaturn(from.state()).period())
                .filter(period -> period >= LARGE_PERIOD && period <= SolarGrid.LONGEST_PERIOD)
                .map(period -> Math.rint(100 * period / Epoch.DAY) / 100 * Epoch.DAY);
        double reference = table.referencePeriod().or(() -> ownPeriod).orElse(USUAL_PERIOD);
        Epoch epoch = table.epoch()
                .or(() -> departure.map(from -> from.state().epoch()))
                .orElseThrow(() -> MotionMessages.nothingToSweep(root));
        double periapsis = table.periapsis()
                .or(() -> departure.map(from -> periapsisAt(reference, from, ephemeris)))
                .orElseThrow(() -> MotionMessages.nothingToSweep(root));
        SolarGrid grid = design.locate(() -> {
            ephemeris.state(Body.SUN, epoch);
            return new SolarGrid(epoch, periapsis, reference, table.periods(), table.orientations(), table.planes());
        });
        return new SolarJob(design, ephemeris, departure, grid);
    }

    /** Sweeps the grid, and flies the design's own orbit under its {@code [forces]}, by default {@code sun}. */
    public SolarStudy run(Workers workers) {
        return design.locate(() -> {
            SolarSweep sweep = SolarSweep.run(ephemeris, design.limits(), grid, workers);
            if (departure.isEmpty()) {
                return new SolarStudy(sweep, Optional.empty(), Optional.empty(), Optional.empty());
            }
            ForceModel model = MotionTables.forceModel(design.source()).orElse(ForceModel.SUN);
            LastOrbit own = new LastOrbit(departure.get().forces(model, ephemeris), design.limits());
            Descent unburnt = own.fly(departure.get().state());
            return new SolarStudy(sweep, Optional.of(unburnt), own.leastBurn(unburnt), own.clearBurn(unburnt));
        });
    }

    /** Returns the periapsis that flybys reach at a period, with the same v-infinity and crank; or else the own one. */
    private static double periapsisAt(double period, Departure from, Ephemeris ephemeris) {
        State state = from.state();
        if (from.moon().isPresent()) {
            State moon = ephemeris.state(from.moon().get(), state.epoch());
            Vector3D vInfinity = state.relativeTo(moon).velocity();
            VInfinitySphere sphere = new VInfinitySphere(moon, vInfinity.getNorm());
            OptionalDouble pump = sphere.pumpFor(period);
            if (pump.isPresent()) {
                double crank = sphere.direction(vInfinity).crank();
                return sphere.orbit(new PumpCrank(pump.getAsDouble(), crank)).periapsis();
            }
        }
        return Orbit.aboutSaturn(state).periapsis();
    }
}
