package org.ringhop.tour;

import org.ringhop.conic.Resonance;

/** The three ways to say how large an orbit is. Each fixes the pump angle. */
public sealed interface OrbitSize {
    /** In resonance with the moon's mean period. */
    record Resonant(Resonance resonance) implements OrbitSize {}

    /** With this period about Saturn alone, s. */
    record Period(double seconds) implements OrbitSize {}

    /** With this pump angle, 0 to pi rad. */
    record Pump(double angle) implements OrbitSize {}

    /** Returns the size of the resonance n:m. */
    static OrbitSize resonance(int moonRevs, int spacecraftRevs) {
        return new Resonant(new Resonance(moonRevs, spacecraftRevs));
    }
}
