package org.ringhop.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.SafeCrossings;
import org.ringhop.saturn.Saturn;
import org.ringhop.tour.Start;
import org.ringhop.tour.Starts;
import org.ringhop.tour.Tour;
import org.ringhop.tour.TourEngine;

/** What the tests of the searches share. */
final class Searches {
    private Searches() {}

    /** Searches, and checks that every tour flies again with no violation. */
    static List<Tour> tours(TourEngine engine, Start start, Goal goal) {
        List<Tour> tours = TourSearch.find(engine, start, goal).tours();
        for (Tour tour : tours) {
            Tour again = engine.fly(tour.itinerary());
            assertThat(again.violations()).isEmpty();
            assertThat(again.altitudeMargin()).isPositive();
            assertThat(again.ringMargin().orElse(Double.MAX_VALUE))
                    .isGreaterThanOrEqualTo(goal.scope().ringMargin());
            assertThat(again.duration()).isLessThanOrEqualTo(goal.scope().maxDuration());
            assertThat(again.flybys().size()).isLessThanOrEqualTo(goal.scope().maxFlybys());
            assertThat(again.impact().isPresent()).isEqualTo(!(goal instanceof Goal.Orbit));
        }
        return tours;
    }

    static TourEngine engine(boolean protectFinalLeg, double deltaV, double maxDuty) {
        Limits limits = new Limits(
                Map.of(),
                OptionalDouble.empty(),
                SafeCrossings.DEFAULT,
                protectFinalLeg,
                Saturn.RADIUS,
                deltaV,
                Double.POSITIVE_INFINITY,
                maxDuty);
        return new TourEngine(Starts.ENGINE.ephemeris(), limits);
    }
}
