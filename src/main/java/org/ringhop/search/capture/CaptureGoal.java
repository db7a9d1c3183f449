package org.ringhop.search.capture;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ringhop.saturn.Body;

/**
 * Visit these moons in order, and enter a circular orbit about the last.
 *
 * @param moons in the order of the tour; the start's moon is put first if it is not already
 * @param orbitAltitude of the final orbit, km
 * @param maxMoonRevs the longest leg, in orbits of the moon that it leaves
 * @param maxDuration from the first flyby to orbit insertion, s; may be infinite
 * @param minCoast the least time between a burn and the flyby before or after it, s
 * @param minVInfinity the least v-infinity at any moon, km/s; by default twice each moon's Hill speed, below which
 *     patched conics mean little
 */
public record CaptureGoal(
        List<Body> moons,
        double orbitAltitude,
        int maxMoonRevs,
        double maxDuration,
        OptionalInt maxFlybys,
        double minCoast,
        OptionalDouble minVInfinity) {
    /** The most that {@code maxMoonRevs} may be. */
    public static final int MOST_MOON_REVS = 250;

    /** The longest that the list of moons may be. */
    public static final int MOST_MOONS = 16;

    public CaptureGoal {
        moons = List.copyOf(moons);
        if (moons.isEmpty() || moons.size() > MOST_MOONS || !moons.stream().allMatch(Body::isMoon)) {
            throw Messages.badMoonList();
        }
        for (int i = 1; i < moons.size(); i++) {
            if (moons.get(i) == moons.get(i - 1)) {
                throw Messages.moonTwice(moons.get(i));
            }
        }
        if (maxMoonRevs < 1 || maxMoonRevs > MOST_MOON_REVS) {
            throw Messages.badMoonRevs(maxMoonRevs);
        }
        if (!(orbitAltitude >= 0 && maxDuration > 0 && minCoast >= 0 && minVInfinity.orElse(1) > 0)
                || maxFlybys.orElse(1) < 1) {
            throw Messages.negativeGoal();
        }
    }

    /** Returns the goal with no limit on the flybys, the coasts or v-infinity. */
    public static CaptureGoal of(List<Body> moons, double orbitAltitude, int maxMoonRevs, double maxDuration) {
        return new CaptureGoal(
                moons, orbitAltitude, maxMoonRevs, maxDuration, OptionalInt.empty(), 0, OptionalDouble.empty());
    }
}
