package org.ringhop.reconstruct.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ringhop.saturn.Epoch;

/**
 * One measured density. In the noise it may be negative.
 *
 * @param altitude km
 * @param density kg/m3
 * @param noise its one-sigma error without the errors that a whole flyby shares, kg/m3; zero where unknown
 * @param latitude rad, where known
 * @param westLongitude rad, where known
 */
public record DensitySample(
        double altitude,
        double density,
        double noise,
        Optional<Epoch> epoch,
        OptionalDouble latitude,
        OptionalDouble westLongitude) {
    /** A greater density was surely copied from a table without its power of ten, kg/m3. */
    private static final double DENSEST = 1e-3;

    public DensitySample {
        requirePlausible(density);
        if (!(altitude >= 0 && Double.isFinite(altitude))) {
            throw Messages.negative("the altitude", altitude);
        }
        if (!(Math.abs(latitude.orElse(0)) <= Math.PI / 2 + 1e-12)) {
            throw Messages.badLatitude(latitude.orElse(0));
        }
        if (!(noise >= 0)) {
            throw Messages.negative("the density's error", noise);
        }
    }

    /** A density, kg/m3, of which only the altitude, km, is known. */
    public DensitySample(double altitude, double density) {
        this(altitude, density, 0, Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    static void requirePlausible(double density) {
        if (!(Math.abs(density) <= DENSEST)) {
            throw Messages.implausibleDensity(density);
        }
    }
}
