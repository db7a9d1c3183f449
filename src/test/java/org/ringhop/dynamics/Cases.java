package org.ringhop.dynamics;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.VInfinitySphere;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;
import org.ringhop.spice.SpiceEphemeris;

/** Starting states that the tests and the benchmarks share. */
public final class Cases {
    public static final Ephemeris EPHEMERIS = SpiceEphemeris.bundled();

    /** Cassini as flown, 30 hours before Titan flyby T57. */
    public static final State T57 = new State(
            Epoch.parse("2009-06-21T12:30:00 TDB"),
            new Vector3D(-931640.795257, 1138905.897630, 404401.307607),
            new Vector3D(-1.172376934, -2.599601746, -3.248592738));

    private Cases() {}

    public static Propagator propagator(ForceModel model) {
        return Propagator.of(Forces.of(model, EPHEMERIS));
    }

    /** Returns the state that leaves Titan in a row of Yam et al.'s Table 7. */
    public static State table7(double periodDays) {
        State titan = EPHEMERIS.state(Body.TITAN, Epoch.parse("JD 2454997.54725 TDB"));
        VInfinitySphere sphere = new VInfinitySphere(titan, 5.8485);
        double pump = sphere.pumpFor(periodDays * Epoch.DAY).orElseThrow();
        return sphere.orbit(new PumpCrank(pump, Math.toRadians(-5.93))).state();
    }

    /** Returns when the 957-day orbit of that table hits Saturn. */
    public static Epoch table7Impact() {
        return propagator(ForceModel.SUN)
                .watching(List.of())
                .fly(Plan.to(table7(957), Moment.Apsis.PERIAPSIS))
                .end()
                .epoch();
    }

    /** Returns a state at apoapsis, in the ring plane, on an orbit inclined to it. Radii are in RS. */
    public static State atApoapsis(Epoch epoch, double apoapsis, double periapsis, double inclinationDegrees) {
        Vector3D pole = Saturn.pole(epoch);
        Vector3D out = pole.orthogonal();
        double radius = apoapsis * Saturn.RADIUS;
        double speed = Math.sqrt(2 * Saturn.GM * periapsis / (radius * (apoapsis + periapsis)));
        double tilt = Math.toRadians(inclinationDegrees);
        Vector3D velocity = new Vector3D(speed * Math.cos(tilt), pole.crossProduct(out), speed * Math.sin(tilt), pole);
        return new State(epoch, out.scalarMultiply(radius), velocity);
    }
}
