package org.ringhop.tour;

/** The ways to say what a flyby does to the v-infinity vector. Angles are in rad and altitudes in km. */
public sealed interface Turn {
    /** Which way the crank goes. */
    enum Sense {
        INCREASE,
        DECREASE
    }

    /** A turn that names the size of the orbit after it. */
    sealed interface Sized extends Turn {
        OrbitSize size();
    }

    /** To this size and crank, at whatever altitude that takes. */
    record ToCrank(OrbitSize size, double crank) implements Sized {}

    /** To this size, with the crank changed by so much. */
    record ByCrank(OrbitSize size, double change) implements Sized {}

    /** To this size, with all that is left of this altitude's turn spent on the crank. */
    record AtAltitude(OrbitSize size, double altitude, Sense sense) implements Sized {}

    /** Through this aim point (Eq. 24), to whatever orbit follows. */
    record Aimed(double altitude, double bPlaneAngle) implements Turn {}
}
