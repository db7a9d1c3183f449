package org.ringhop.search;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ringhop.tour.Starts.ENGINE;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringhop.conic.Orbit;
import org.ringhop.conic.PumpCrank;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.Saturn;
import org.ringhop.tour.Flyby;
import org.ringhop.tour.OrbitSize;
import org.ringhop.tour.Start;
import org.ringhop.tour.Starts;
import org.ringhop.tour.Tour;

class ResonantSearchTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Goal IMPACT = new Goal.Impact(Scope.DEFAULT);

    private static String front(List<Tour> tours) {
        return tours.stream()
                .map(tour -> tour.flybys().size() + "/" + Math.round(tour.timeToLastFlyby() / Epoch.DAY))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "2010-06-21T01:28:22, 1.113, 5/175 7/159",
        "2010-06-25T06:00:00, 0, 4/112",
        "2010-06-29T09:00:00, 0, 5/175 6/159",
        "2010-07-03T05:00:00, 0, 6/351 7/207"
    })
    void findsTheFrontsOfASeparateImplementation(String epoch, double crank, String expected) {
        assertThat(front(Searches.tours(ENGINE, Starts.oneToOne(epoch, crank), IMPACT)))
                .isEqualTo(expected);
    }

    @Test
    void withNoRingMarginATourFitsAtTheVeryEdgeOfTheGap() {
        Goal goal = new Goal.Impact(new Scope(10, 9, NO_LIMIT, Scope.Transfers.RESONANT, 0));
        List<Tour> tours = Searches.tours(ENGINE, Starts.B, goal);
        assertThat(front(tours)).isEqualTo("5/128");
        assertThat(tours.get(0).ringMargin().orElseThrow()).isLessThan(Scope.USUAL_RING_MARGIN);
    }

    @Test
    void isNeverWorseThanTheGridOnRandomStarts() {
        Random random = new Random(4);
        Scope scope = new Scope(7, 5, NO_LIMIT, Scope.Transfers.RESONANT);
        int compared = 0;
        for (int i = 0; i < 16; i++) {
            Start start = new Start(
                    Body.TITAN,
                    Starts.B.epoch().plusDays(random.nextDouble(15_000)),
                    random.nextDouble(4.6, 5.8),
                    new OrbitSize.Period(random.nextDouble(8, 24) * Epoch.DAY),
                    (i % 2) * Math.PI + random.nextDouble(-0.9, 0.9));
            List<Tour> tours = Searches.tours(ENGINE, start, new Goal.Impact(scope));
            for (GridOracle.Best best : new GridOracle(ENGINE, start, scope, 0.2).front()) {
                compared++;
                assertThat(tours)
                        .as("%s from %s", best, start)
                        .anyMatch(tour -> tour.flybys().size() <= best.flybys()
                                && tour.timeToLastFlyby() < (best.moonRevs() + 0.5) * Body.TITAN.meanPeriod());
            }
        }
        assertThat(compared).isGreaterThan(15);
    }

    @Test
    void conditionAHasNoResonantTourUntilTheEncounterMoves() {
        Front none = TourSearch.find(ENGINE, Starts.A, IMPACT);
        assertThat(none.tours()).isEmpty();
        assertThat(none.notes().get(0)).contains("Titan is too close to Saturn");

        Tour moved = Searches.tours(ENGINE, Starts.A, new Goal.Impact(new Scope(10, 9, NO_LIMIT, Scope.Transfers.ANY)))
                .get(0);
        assertThat(moved.lastFlyby().moon().radius()).isGreaterThan(20.5 * Saturn.RADIUS);
    }

    @Test
    void aStartThatEscapesTooFastIsToldThatNoTourCanBegin() {
        Start fast = new Start(Body.TITAN, Starts.B.epoch(), 5.49, new OrbitSize.Pump(Math.toRadians(60)), 0);
        assertThat(TourSearch.find(ENGINE, fast, IMPACT).notes().get(0)).startsWith("the first flyby turns at most");
    }

    @Test
    void theScopeAndTheLimitsCutTheFront() {
        Scope quick = new Scope(10, 9, 170 * Epoch.DAY, Scope.Transfers.RESONANT);
        assertThat(front(Searches.tours(ENGINE, Starts.B, new Goal.Impact(quick))))
                .isEqualTo("7/159");
        Scope few = new Scope(4, 9, NO_LIMIT, Scope.Transfers.RESONANT);
        assertThat(TourSearch.find(ENGINE, Starts.B, new Goal.Impact(few))
                        .notes()
                        .get(0))
                .contains("max_flybys");

        assertThat(Searches.tours(Searches.engine(true, 0, NO_LIMIT), Starts.B, IMPACT))
                .isNotEmpty()
                .allMatch(tour -> tour.lastFlyby().leg().rings().safe());
        assertThat(Searches.tours(Searches.engine(false, 0, 0.3), Starts.B, IMPACT))
                .isNotEmpty()
                .flatMap(Tour::flybys)
                .allMatch(flyby -> flyby.duty().orElse(0) <= 0.3);
    }

    @Test
    void reachesAnOrbitWithinNarrowRanges() {
        Random random = new Random(5);
        Scope scope = new Scope(8, 4, NO_LIMIT, Scope.Transfers.RESONANT);
        for (int i = 0; i < 8; i++) {
            // The ranges are drawn round an orbit that is known to exist.
            Orbit known = Starts.B
                    .sphere(ENGINE.ephemeris())
                    .orbit(new PumpCrank(toRadians(random.nextDouble(105, 125)), toRadians(random.nextDouble(25, 45))));
            double tilt = known.inclination(Saturn.pole(Starts.B.epoch()));
            Goal.Orbit goal = new Goal.Orbit(
                    scope,
                    i % 2 == 0 ? Interval.ALL : new Interval(0.99, 1.01).times(known.period()),
                    new Interval(tilt - toRadians(0.05), tilt + toRadians(0.05)),
                    new Interval(0.998, 1.002).times(known.periapsis()));
            List<Tour> tours = Searches.tours(ENGINE, Starts.B, goal);
            assertThat(tours).isNotEmpty();
            for (Tour tour : tours) {
                Flyby last = tour.lastFlyby();
                assertThat(goal.period().contains(last.orbit().period())).isTrue();
                assertThat(goal.inclination().contains(last.inclination())).isTrue();
                assertThat(goal.periapsis().contains(last.orbit().periapsis())).isTrue();
            }
        }
        Goal polar = new Goal.Orbit(scope, Interval.ALL, new Interval(toRadians(85), toRadians(95)), Interval.ALL);
        assertThat(TourSearch.find(ENGINE, Starts.B, polar).notes().get(0)).contains("widen the ranges");
    }
}
