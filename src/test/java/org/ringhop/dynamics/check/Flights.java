package org.ringhop.dynamics.check;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.dynamics.ForceModel;
import org.ringhop.dynamics.Forces;
import org.ringhop.dynamics.Propagator;
import org.ringhop.dynamics.Trajectory;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;
import org.ringhop.spice.SpiceEphemeris;

/** Trajectories for tests to sample, write and check. */
public final class Flights {
    public static final Forces FULL = Forces.of(ForceModel.FULL, SpiceEphemeris.bundled());
    public static final Propagator PROPAGATOR = Propagator.of(FULL);

    /** Cassini, 30 hours before Titan flyby T57. */
    public static final State T57 = new State(
            Epoch.parse("2009-06-21T12:30:00 TDB"),
            new Vector3D(-931_640.795257, 1_138_905.897630, 404_401.307607),
            new Vector3D(-1.172376934, -2.599601746, -3.248592738));

    private Flights() {}

    /**
     * Returns a state at apoapsis.
     *
     * @param latitude of the apoapsis, rad; the orbit is polar if the heading is a right angle
     * @param heading of the velocity, north of east, rad
     */
    public static State atApoapsis(double apoapsis, double periapsis, double latitude, double heading) {
        Epoch epoch = Epoch.parse("2020-01-01 TDB");
        Vector3D pole = Saturn.pole(epoch);
        Vector3D node = pole.orthogonal();
        Vector3D up = new Vector3D(Math.cos(latitude), node, Math.sin(latitude), pole);
        Vector3D east = pole.crossProduct(node);
        Vector3D along = new Vector3D(Math.cos(heading), east, Math.sin(heading), up.crossProduct(east));
        double speed = Math.sqrt(2 * Saturn.GM * periapsis / (apoapsis * (apoapsis + periapsis)));
        return new State(epoch, up.scalarMultiply(apoapsis), along.scalarMultiply(speed));
    }

    /** Returns states that many seconds apart, and the last state. */
    public static List<State> every(double seconds, Trajectory trajectory) {
        List<State> states = new ArrayList<>();
        for (Epoch epoch = trajectory.start().epoch();
                epoch.isBefore(trajectory.end().epoch());
                epoch = epoch.plusSeconds(seconds)) {
            states.add(trajectory.state(epoch));
        }
        states.add(trajectory.end());
        return states;
    }
}
