package org.ringhop.tour;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ringhop.tour.Starts.ENGINE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.utils.PVCoordinates;
import org.ringhop.conic.SolarGeometry;
import org.ringhop.io.design.DesignFile;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.CircularMoons;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

class TourEngineTest {
    private static final Tour TABLE_6 =
            DesignFile.read(Path.of("tours/table6.toml")).fly(ENGINE.ephemeris());

    private static Tour fly(TourEngine engine, Start start, Turn... turns) {
        List<FlybyPlan> plans = new ArrayList<>();
        for (Turn turn : turns) {
            plans.add(new FlybyPlan.Coast(turn));
        }
        return engine.fly(new Itinerary(start, plans));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2010-06-21, -93, 2.96, 18.4, 3.17, 15.9",
        "2, 2010-07-07, -98, 3.82, 32.0, 4.17, 15.9",
        "3, 2010-07-22, -103, 5.19, 41.8, 5.82, 15.9",
        "4, 2010-08-07, -164, 4.50, 50.2, 4.82, 47.8",
        "5, 2010-09-24, -173, 3.84, 58.0, 3.98, 47.8",
        "6, 2010-11-11, 139, 2.33, 62.0, 2.36, 15.9",
        "7, 2010-11-27, 104, 0.99, 60.0, 1.00, 5.0"
    })
    void fliesThePapersTable6(
            int number, String day, double aim, double periapsis, double tilt, double node, double days) {
        Flyby flyby = TABLE_6.flybys().get(number - 1);
        assertThat(flyby.epoch().utc()).startsWith(day);
        assertThat(flyby.isOutbound()).isTrue();
        assertThat(toDegrees(flyby.bPlaneAngle())).isCloseTo(aim, within(1.0));
        assertThat(flyby.orbit().periapsis() / Saturn.RADIUS).isCloseTo(periapsis, within(0.02));
        assertThat(toDegrees(flyby.inclination())).isCloseTo(tilt, within(0.15));
        assertThat(flyby.orbit().vacantNode().orElseThrow() / Saturn.RADIUS).isCloseTo(node, within(0.02));
        assertThat(flyby.leg().duration() / Epoch.DAY).isCloseTo(days, within(0.05));
        assertThat(TABLE_6.violations()).isEmpty();
    }

    @Test
    void orekitCrossesTheRingPlaneAndHitsSaturnWhereWeSay() {
        for (Flyby flyby : TABLE_6.flybys()) {
            State start = flyby.orbit().state();
            KeplerianOrbit peer = new KeplerianOrbit(
                    new PVCoordinates(start.position(), start.velocity()),
                    Frame.getRoot(),
                    start.epoch().toOrekit(),
                    Saturn.GM);
            Vector3D pole = Saturn.pole(start.epoch());
            double span = Math.min(flyby.leg().duration(), peer.getKeplerianPeriod());
            int signChanges = 0;
            for (int i = 0; i < 2000; i++) {
                double before = peer.shiftedBy(span * i / 2000).getPosition().dotProduct(pole);
                signChanges += before
                                        * peer.shiftedBy(span * (i + 1) / 2000)
                                                .getPosition()
                                                .dotProduct(pole)
                                < 0
                        ? 1
                        : 0;
            }
            assertThat(flyby.leg().rings().crossings()).hasSize(signChanges);
            for (Crossing crossing : flyby.leg().rings().crossings()) {
                Vector3D there = peer.shiftedBy(crossing.state().epoch().secondsSince(start.epoch()))
                        .getPosition();
                assertThat(there.dotProduct(pole)).isCloseTo(0, within(0.001));
                assertThat(there.getNorm()).isCloseTo(crossing.verdict().radius(), within(0.001));
            }
            if (flyby == TABLE_6.lastFlyby()) {
                assertThat(peer.shiftedBy(flyby.leg().duration()).getPosition().getNorm())
                        .isCloseTo(Saturn.RADIUS, within(0.001));
            }
        }
    }

    @Test
    void everyWayOfGivingAFlybyGivesTheSameOrbit() {
        Flyby known = fly(ENGINE, Starts.B, new Turn.AtAltitude(OrbitSize.resonance(4, 5), 1200, Turn.Sense.INCREASE))
                .lastFlyby();
        double crank = known.departure().crank();
        for (Turn turn : List.of(
                new Turn.ToCrank(new OrbitSize.Period(known.orbit().period()), crank),
                new Turn.ByCrank(new OrbitSize.Pump(known.departure().pump()), crank - Starts.B.crank()),
                new Turn.Aimed(1200, known.bPlaneAngle()))) {
            Flyby same = fly(ENGINE, Starts.B, turn, new Turn.Aimed(5000, 0))
                    .flybys()
                    .get(0);
            assertThat(same.outgoing().distance(known.outgoing())).isLessThan(1e-9);
            assertThat(same.altitude()).isCloseTo(1200, within(1e-5));
            assertThat(same.leg().resonance()).isEqualTo(known.leg().resonance());
        }
    }

    @Test
    void conditionAIsThePapers() {
        Flyby flyby =
                fly(ENGINE, Starts.A, new Turn.ByCrank(Starts.A.size(), 0)).lastFlyby();
        assertThat(toDegrees(flyby.inclination())).isCloseTo(74.75, within(0.01));
        assertThat(flyby.orbit().periapsis() / Saturn.RADIUS).isCloseTo(2.97, within(0.005));
        assertThat(flyby.orientation().orElseThrow().quadrant()).isEqualTo(SolarGeometry.Quadrant.II);
        assertThat(toDegrees(flyby.orientation().orElseThrow().angle())).isCloseTo(21.7, within(0.15));
    }

    @Test
    void anOrbitInTheRingPlaneIsUnsafeForEveryRadiusThatItSweeps() {
        Start flat = new Start(Body.TITAN, Starts.B.epoch(), 5.6, OrbitSize.resonance(1, 1), 0);
        for (TourEngine engine : List.of(ENGINE, new TourEngine(new CircularMoons(flat.epoch()), Limits.DEFAULT))) {
            Tour tour = fly(engine, flat, new Turn.ToCrank(OrbitSize.resonance(1, 1), 0));
            assertThat(tour.lastFlyby().orbit().periapsis() / Saturn.RADIUS).isBetween(2.347, 2.73);
            assertThat(tour.violations()).singleElement().asString().contains("lies in the ring plane", "G ring");
            assertThat(fly(engine, flat, new Turn.ToCrank(OrbitSize.resonance(4, 3), 0))
                            .violations())
                    .isEmpty();
        }
    }

    @Test
    void brokenLimitsAreListedByFlyby() {
        Tour tour = fly(
                ENGINE,
                Starts.B,
                new Turn.ToCrank(OrbitSize.resonance(3, 4), toRadians(5)),
                new Turn.ByCrank(OrbitSize.resonance(1, 1), toRadians(8)));
        assertThat(tour.violations())
                .extracting(broken -> broken.flyby() + " " + broken.limit())
                .containsExactly("1 RING", "2 ALTITUDE");
        assertThat(tour.violations().get(0).message()).contains("B ring");
        assertThat(tour.warnings().get(0)).contains("2.806 RS (G ring)");
    }

    @Test
    void anyMoonCanBeTheFlybyBody() {
        Start start = new Start(Body.RHEA, Starts.B.epoch(), 1.7, OrbitSize.resonance(2, 1), 0);
        Tour tour = fly(
                ENGINE,
                start,
                new Turn.AtAltitude(OrbitSize.resonance(2, 1), 100, Turn.Sense.DECREASE),
                new Turn.Aimed(100, 0));
        double bend = 2 * Math.asin(1 / (1 + 864.3 * 1.7 * 1.7 / 153.95));
        assertThat(Vector3D.angle(tour.lastFlyby().incoming(), tour.lastFlyby().outgoing()))
                .isCloseTo(bend, within(1e-6));
        assertThat(tour.timeToLastFlyby() / Epoch.DAY).isCloseTo(2 * 4.5175, within(1e-3));
    }

    @Test
    void aPathThatOnlyGrazesTheEquatorialRadiusAtHighLatitudeStaysAboveOneBar() {
        Epoch epoch = Starts.B.epoch();
        Vector3D pole = Saturn.pole(epoch);
        Vector3D level = pole.orthogonal();
        Vector3D across = pole.crossProduct(level);
        Vector3D polar = new Vector3D(34, level, -1, pole);
        assertThat(Impact.at(new State(epoch, pole.scalarMultiply(Saturn.RADIUS), polar))
                        .reachesOneBar())
                .isFalse();
        Vector3D equatorial = new Vector3D(34, across, -1, level);
        assertThat(Impact.at(new State(epoch, level.scalarMultiply(Saturn.RADIUS), equatorial))
                        .reachesOneBar())
                .isTrue();
    }

    @Test
    void whatCannotBeFlownSaysWhatCan() {
        assertThatThrownBy(() -> fly(ENGINE, Starts.B, new Turn.ToCrank(OrbitSize.resonance(1, 4), 0)))
                .hasMessageContainingAll("flyby 1", "1:4", "nearest resonances in reach");
        assertThatThrownBy(() -> fly(
                        ENGINE, Starts.B, new Turn.AtAltitude(OrbitSize.resonance(1, 2), 1000, Turn.Sense.INCREASE)))
                .hasMessageContaining("turns at most 8.82 degrees");
        assertThatThrownBy(() -> fly(ENGINE, Starts.B, new Turn.ToCrank(OrbitSize.resonance(1, 1), 1)))
                .hasMessageContaining("below the surface");
        assertThatThrownBy(() -> fly(
                        ENGINE,
                        Starts.B,
                        new Turn.ToCrank(new OrbitSize.Period(16.4 * Epoch.DAY), 0.1),
                        new Turn.Aimed(1000, 0)))
                .hasMessageContainingAll("does not return to Titan", "1:1");
    }
}
