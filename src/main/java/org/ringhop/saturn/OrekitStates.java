package org.ringhop.saturn;

import org.hipparchus.CalculusFieldElement;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Turns states into Orekit's objects, which are in metres, and back. None of this needs Orekit's data folder. */
public final class OrekitStates {
    /**
     * Saturn's centre, with ICRF axes. Orekit can propagate in it, given an attitude in the same frame. It refuses a
     * transform to Orekit's own frames, since that takes a planetary ephemeris, and a wrong origin would pass unseen.
     */
    public static final Frame SATURN_ICRF = new Frame(Frame.getRoot(), new Unplaced(), "Saturn/ICRF", true);

    private static final double METRES = 1000;

    private OrekitStates() {}

    /** Returns a state's position and velocity, in m and m/s. */
    public static TimeStampedPVCoordinates coordinates(State state) {
        return new TimeStampedPVCoordinates(
                state.epoch().toOrekit(),
                state.position().scalarMultiply(METRES),
                state.velocity().scalarMultiply(METRES));
    }

    /** Returns the conic about Saturn through a Saturn-centred state, in {@link #SATURN_ICRF}. */
    public static CartesianOrbit orbit(State state) {
        return new CartesianOrbit(coordinates(state), SATURN_ICRF, Saturn.GM * METRES * METRES * METRES);
    }

    /** The inverse of {@link #coordinates}. */
    public static State state(TimeStampedPVCoordinates coordinates) {
        return new State(
                Epoch.of(coordinates.getDate()),
                coordinates.getPosition().scalarMultiply(1 / METRES),
                coordinates.getVelocity().scalarMultiply(1 / METRES));
    }

    private static final class Unplaced implements TransformProvider {
        @Override
        public Transform getTransform(AbsoluteDate date) {
            throw Messages.unplacedFrame();
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
            throw Messages.unplacedFrame();
        }
    }
}
