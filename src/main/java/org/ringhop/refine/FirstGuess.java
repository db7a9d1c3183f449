package org.ringhop.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.conic.BPlane;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.State;
import org.ringhop.tour.Flyby;
import org.ringhop.tour.Tour;

/** Turns a patched-conic tour into the optimiser's variables. */
final class FirstGuess {
    /** Shares of the farthest flyby that the model allows. */
    private static final double DISTANT = 0.4;

    private static final double NEARER = 0.1;

    private FirstGuess() {}

    /** Returns the guesses to try: the tour itself and, if a flyby is far away, that flyby nearer and on each side. */
    static List<Guess> all(Model model) {
        return Stream.of(of(model, DISTANT, 1), of(model, NEARER, 1), of(model, NEARER, -1))
                .distinct()
                .toList();
    }

    /**
     * Returns the guess in which no flyby is farther away than a share of what the model allows. A flyby that the tour
     * does not turn at all is aimed to one side, +1 or -1, so that it changes the crank and keeps the period.
     */
    private static Guess of(Model model, double share, int side) {
        Tour tour = model.tour();
        Ephemeris ephemeris = model.ephemeris();
        List<Node> nodes = new ArrayList<>();
        List<List<Slot>> slots = new ArrayList<>();
        for (Flyby flyby : tour.flybys()) {
            int index = nodes.size();
            double periapsis = ephemeris.radius(flyby.body()) + flyby.altitude();
            Vector3D aim = Double.isFinite(periapsis)
                    ? flyby.incoming().normalize().subtract(flyby.outgoing().normalize())
                    : across(flyby.incoming(), flyby.moon().velocity()).scalarMultiply(side);
            double reached = isFar(model, index) ? Math.min(periapsis, share * model.farthest(index)) : periapsis;
            nodes.add(new Node(flyby.body(), flyby.moon(), ephemeris.gm(flyby.body()), flyby.incoming(), aim, reached));
            slots.add(Slots.grid(model.plan(index)));
        }
        tour.insertion().ifPresent(insertion -> {
            State moon = ephemeris.state(insertion.moon(), insertion.epoch());
            Vector3D incoming = tour.lastFlyby()
                    .leg()
                    .stateAt(insertion.epoch())
                    .relativeTo(moon)
                    .velocity();
            nodes.add(new Node(
                    insertion.moon(),
                    moon,
                    ephemeris.gm(insertion.moon()),
                    incoming,
                    across(incoming, moon.velocity()),
                    ephemeris.radius(insertion.moon()) + insertion.altitude()));
        });
        return new Guess(nodes, slots);
    }

    /** Returns whether a flyby is so high that a patched conic says little of how it is best flown. */
    private static boolean isFar(Model model, int index) {
        return model.tour().flybys().get(index).altitude()
                > 0.1 * model.tour().flybys().get(index).moon().radius();
    }

    private static Vector3D across(Vector3D incoming, Vector3D moonVelocity) {
        return BPlane.of(incoming, moonVelocity.normalize()).b1();
    }
}
