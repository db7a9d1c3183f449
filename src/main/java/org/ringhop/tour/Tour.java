package org.ringhop.tour;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ringhop.conic.Orbit;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.RingVerdict;

/**
 * An itinerary as flown on patched conics.
 *
 * @param warnings what is worth knowing but breaks no limit
 */
public record Tour(
        Itinerary itinerary,
        Limits limits,
        List<Flyby> flybys,
        Optional<Impact> impact,
        Optional<Insertion> insertion,
        List<Violation> violations,
        List<String> warnings) {
    public Tour {
        flybys = List.copyOf(flybys);
        violations = List.copyOf(violations);
        warnings = List.copyOf(warnings);
    }

    /** Returns the orbit that arrives at the first flyby. */
    public Orbit arrivingOrbit() {
        return Orbit.aboutSaturn(flybys.get(0).moon().plusVelocity(flybys.get(0).incoming()));
    }

    public Flyby lastFlyby() {
        return flybys.get(flybys.size() - 1);
    }

    /** Returns the time from the first flyby to the last, s. */
    public double timeToLastFlyby() {
        return lastFlyby().epoch().secondsSince(flybys.get(0).epoch());
    }

    /** Returns the time from the first flyby to the end of the last leg, s. */
    public double duration() {
        return timeToLastFlyby() + lastFlyby().leg().duration();
    }

    /** Returns the sum of all burns, orbit insertion included, km/s. */
    public double deltaV() {
        return flybys.stream().mapToDouble(flyby -> flyby.leg().deltaV()).sum()
                + insertion.map(Insertion::deltaV).orElse(0.0);
    }

    /** Returns the least height of any flyby above its limit, km. */
    public double altitudeMargin() {
        return flybys.stream()
                .mapToDouble(flyby -> flyby.altitude() - flyby.minAltitude())
                .min()
                .orElseThrow();
    }

    /** Returns whether the ring limits apply to the leg after a flyby, counted from 0. */
    public boolean isProtected(int index) {
        return index < flybys.size() - 1 || impact.isEmpty() || limits.protectFinalLeg();
    }

    /** Returns the least ring margin, km, over the legs to which the limits apply, if any of them meets the plane. */
    public OptionalDouble ringMargin() {
        return flybys.subList(0, flybys.size() - (isProtected(flybys.size() - 1) ? 0 : 1)).stream()
                .flatMap(flyby -> flyby.leg().rings().worst().stream())
                .mapToDouble(RingVerdict::margin)
                .min();
    }
}
