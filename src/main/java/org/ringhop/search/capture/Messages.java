package org.ringhop.search.capture;

import org.ringhop.saturn.BadInputException;
import org.ringhop.saturn.Body;

/** What this package says to users. */
final class Messages {
    private Messages() {}

    static BadInputException badMoonList() {
        return new BadInputException(
                "moons must list from 1 to %d moons, like [\"Titan\", \"Rhea\"]", CaptureGoal.MOST_MOONS);
    }

    static BadInputException moonTwice(Body moon) {
        return new BadInputException(
                "moons lists %s twice in a row; list it once, and the search chooses how often to fly by", moon);
    }

    static BadInputException badMoonRevs(int revs) {
        return new BadInputException(
                "max_moon_revs is %d; a capture search takes from 1 to %d", revs, CaptureGoal.MOST_MOON_REVS);
    }

    static BadInputException negativeGoal() {
        return new BadInputException("a capture goal's altitude, times, flybys and v-infinity must be positive");
    }

    static BadInputException tooLarge(long neededMegabytes, long heapMegabytes, int maxMoonRevs) {
        return new BadInputException(
                "this search needs about %d MB and the heap has %d MB; lower max_moon_revs (now %d) or leg_delta_v_m_s,"
                        + " or give Java more with -Xmx",
                neededMegabytes, heapMegabytes, maxMoonRevs);
    }
}
