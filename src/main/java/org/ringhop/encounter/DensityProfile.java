package org.ringhop.encounter;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A density that falls with altitude. */
public sealed interface DensityProfile {
    /** Returns the density, kg/m3, at an altitude in km. */
    double at(double altitude);

    /**
     * An isothermal layer (Sarani, Eq. 6).
     *
     * @param altitude any altitude of reference, km
     * @param density the density there, kg/m3
     * @param scaleHeight km
     */
    record Exponential(double altitude, double density, double scaleHeight) implements DensityProfile {
        public Exponential {
            Messages.requireNotNegative("the altitude", altitude);
            Messages.requirePositive("the density", density);
            Messages.requirePositive("the scale height", scaleHeight);
        }

        @Override
        public double at(double height) {
            return density * Math.exp((altitude - height) / scaleHeight);
        }

        /** Returns this layer made denser by a factor. */
        public Exponential times(double factor) {
            return new Exponential(altitude, density * factor, scaleHeight);
        }
    }

    /**
     * One row of a table.
     *
     * @param altitude km
     * @param density kg/m3
     */
    record Level(double altitude, double density) {
        public Level {
            Messages.requireNotNegative("the altitude", altitude);
            Messages.requirePositive("the density", density);
        }
    }

    /** Isothermal layers between rising levels. The lowest and highest layers go on beyond the table. */
    record Tabulated(List<Level> levels) implements DensityProfile {
        public Tabulated {
            levels = List.copyOf(levels);
            if (levels.size() < 2) {
                throw Messages.tooFewRows("the table of densities", 2);
            }
            for (int i = 1; i < levels.size(); i++) {
                Level below = levels.get(i - 1);
                Level level = levels.get(i);
                if (level.altitude() <= below.altitude() || level.density() >= below.density()) {
                    throw Messages.notThinning(level.altitude());
                }
            }
        }

        @Override
        public double at(double altitude) {
            int found = Collections.binarySearch(
                    levels, new Level(Math.max(0, altitude), 1), Comparator.comparingDouble(Level::altitude));
            int upper = Math.max(1, Math.min(found >= 0 ? found : -found - 1, levels.size() - 1));
            Level below = levels.get(upper - 1);
            Level above = levels.get(upper);
            double fraction = (altitude - below.altitude()) / (above.altitude() - below.altitude());
            return below.density() * Math.pow(above.density() / below.density(), fraction);
        }
    }
}
