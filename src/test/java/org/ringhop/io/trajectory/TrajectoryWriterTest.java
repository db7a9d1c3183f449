package org.ringhop.io.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringhop.dynamics.check.Flights.T57;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.bodies.CelestialBodies;
import org.orekit.bodies.CelestialBody;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.ringhop.dynamics.Burn;
import org.ringhop.dynamics.Event;
import org.ringhop.dynamics.Moment;
import org.ringhop.dynamics.Plan;
import org.ringhop.dynamics.Propagation;
import org.ringhop.dynamics.check.CheckResult;
import org.ringhop.dynamics.check.Flights;
import org.ringhop.dynamics.check.RingCheck;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Limits;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.TimeSystem;

class TrajectoryWriterTest {
    private static final Vector3D BURN = new Vector3D(0.012, -0.003, 0.004);
    private static final Propagation FLIGHT =
            Flights.PROPAGATOR.fly(Plan.to(T57, T57.epoch().plusDays(8))
                    .withBurns(List.of(
                            new Burn(new Moment.At(T57.epoch()), BURN.scalarMultiply(1e-3)),
                            new Burn(Moment.Apsis.PERIAPSIS, BURN))));

    @TempDir
    Path folder;

    @Test
    void orekitReadsTheOemAndCubicsThroughItAreGoodToTenMetres() {
        Path file = folder.resolve("flight.oem");
        TrajectoryWriter.writeOem(file, "T57 [burn]\n\u00e9", FLIGHT.trajectory());
        List<OemSegment> segments = new ParserBuilder(withSaturn())
                .buildOemParser()
                .parseMessage(new DataSource(file.toFile()))
                .getSegments();
        assertThat(segments).hasSize(2);
        double worst = 0;
        for (OemSegment segment : segments) {
            assertThat(segment.getMetadata().getObjectName()).isEqualToIgnoringCase("T57 burn");
            assertThat(segment.getMetadata().getCenter().getName()).isEqualTo("SATURN");
            assertThat(segment.getMetadata().getReferenceFrame().getName()).isEqualTo("ICRF");
            assertThat(segment.getMetadata().getTimeSystem().name()).isEqualTo("TDB");
            List<TimeStampedPVCoordinates> rows = segment.getCoordinates();
            for (int i = 1; i < rows.size(); i++) {
                TimeStampedPVCoordinates a = rows.get(i - 1);
                TimeStampedPVCoordinates b = rows.get(i);
                double span = Epoch.of(b.getDate()).secondsSince(Epoch.of(a.getDate()));
                Vector3D midway = new Vector3D(
                        0.5,
                        a.getPosition(),
                        0.5,
                        b.getPosition(),
                        span / 8,
                        a.getVelocity(),
                        -span / 8,
                        b.getVelocity());
                Vector3D flown = FLIGHT.trajectory()
                        .state(Epoch.of(a.getDate()).plusSeconds(span / 2))
                        .position();
                worst = Math.max(worst, midway.distance(flown.scalarMultiply(1000)));
            }
        }
        assertThat(worst).isBetween(1.0, 10.0);
    }

    @Test
    void bothFilesCheckToTheFlightsOwnBurnAndPass() {
        TrajectoryWriter.writeOem(folder.resolve("a.oem"), "", FLIGHT.trajectory());
        TrajectoryWriter.writeCsv(folder.resolve("a.csv"), FLIGHT.trajectory());
        for (String name : List.of("a.oem", "a.csv")) {
            TrajectoryFile file = TrajectoryFile.read(folder.resolve(name));
            CheckResult result = RingCheck.of(file.ephemeris(), Limits.DEFAULT).run(file.trajectory());
            assertThat(file.warnings()).isEmpty();
            assertThat(result.warnings()).isEmpty();
            assertThat(result.events(Event.Impulse.class))
                    .singleElement()
                    .satisfies(burn -> assertThat(burn.vnb().distance(BURN)).isLessThan(1e-9));
            assertThat(result.events(Event.ClosestApproach.class).get(0).distance()
                            - FLIGHT.events(Event.ClosestApproach.class).get(0).distance())
                    .isBetween(-1e-4, 1e-4);
        }
    }

    /** Orekit's own parser, untouched, with Saturn's mass in place of the planetary files that it would load. */
    private static DataContext withSaturn() {
        CelestialBody saturn = stub(
                CelestialBody.class,
                Map.of("getGM", 1e9 * Saturn.GM, "getName", "Saturn", "getInertiallyOrientedFrame", Frame.getRoot()));
        CelestialBodies bodies = stub(
                CelestialBodies.class,
                Map.of("getSaturn", saturn, "getBody", saturn, "getSolarSystemBarycenter", saturn));
        DataContext unused = new LazyLoadedDataContext();
        return new CompositeDataContext(
                TimeSystem.orekitScales(),
                Frames.of(TimeSystem.orekitScales(), bodies),
                bodies,
                unused.getGravityFields(),
                unused.getGeoMagneticFields());
    }

    private static <T> T stub(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> answers.get(method.getName())));
    }
}
