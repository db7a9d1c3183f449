package org.ringhop.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ringhop.Shared;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;
import org.ringhop.spice.Axes;

/** Cassini as flown (NASA/JPL). Each arc must also fail without the moon's pull, or it would prove nothing. */
class FlownArcTest {
    private static final Forces FORCES = Forces.of(ForceModel.FULL, Cases.EPHEMERIS);
    private static final Propagator FULL = Propagator.of(FORCES);

    @Test
    void titanT57() {
        Propagation run = FULL.fly(Plan.to(Cases.T57, Cases.T57.epoch().plusDays(2)));
        Event.ClosestApproach pass = run.events(Event.ClosestApproach.class).get(0);
        assertThat(pass.distance()).isCloseTo(3530.4, within(2.0));
        assertThat(pass.epoch().secondsSince(Epoch.parse("2009-06-22T18:32:35")))
                .isCloseTo(0, within(1.0));
        assertThat(run.end().position().distance(new Vector3D(-882765.53, 462877.67, -161654.64)))
                .isLessThan(25);
    }

    @Test
    void enceladusE3() {
        State start = new State(
                Epoch.parse("2008-03-12T13:00:00 TDB"),
                new Vector3D(-49530.8129, 276594.3209, 248424.5298),
                new Vector3D(-8.402734031, -3.552220552, -8.856427411));
        Event.ClosestApproach pass = arc(Body.ENCELADUS, start, new Vector3D(-131936.271, -124953.429, -208949.611), 1);
        assertThat(pass.distance()).isCloseTo(301.4, within(0.5));
    }

    @Test
    void rhea2010() {
        State start = new State(
                Epoch.parse("2010-03-02T11:30:00 TDB"),
                new Vector3D(-652365.3264, 256582.9411, 40242.8876),
                new Vector3D(5.007114320, -7.338179374, 0.088644000));
        arc(Body.RHEA, start, new Vector3D(-330135.906, -81623.567, 35188.152), 1);
    }

    @Test
    void dione2010() {
        State start = new State(
                Epoch.parse("2010-04-06T23:00:00 TDB"),
                new Vector3D(-554665.7335, 84404.3849, 43202.6533),
                new Vector3D(6.734515321, -7.964237668, -0.055572094));
        arc(Body.DIONE, start, new Vector3D(-76367.027, -214419.440, 21223.097), 1);
    }

    @Test
    void iapetusAndMimas() throws IOException {
        List<State> early = flown("04y");
        int index = indexOf(early, "2007-09-10T08:00:00 TDB");
        arc(Body.IAPETUS, early.get(index), early.get(index + 24).position(), 3);
        List<State> late = flown("06y");
        index = indexOf(late, "2010-02-13T11:00:00 TDB");
        arc(Body.MIMAS, late.get(index), late.get(index + 24).position(), 0.1);
    }

    @Test
    void carriesEachFlownSampleToTheNext() throws IOException {
        List<State> samples = flown("14y");
        double[] errors = new double[samples.size() - 2];
        Arrays.setAll(
                errors,
                i -> FULL.state(samples.get(i), samples.get(i + 1).epoch())
                        .relativeTo(samples.get(i + 1))
                        .speed());
        Arrays.sort(errors);
        assertThat(1000 * errors[errors.length / 2]).isLessThan(2e-5);
    }

    /** Flies twelve hours round a pass. */
    private static Event.ClosestApproach arc(Body moon, State start, Vector3D flownEnd, double allowed) {
        Plan plan = Plan.to(start, start.epoch().plusDays(0.5));
        Propagation run = FULL.watching(List.of(moon)).fly(plan);
        assertThat(run.end().position().distance(flownEnd)).isLessThan(allowed);
        assertThat(Propagator.of(FORCES.without(moon))
                        .fly(plan)
                        .end()
                        .position()
                        .distance(flownEnd))
                .isGreaterThan(10 * allowed);
        return run.events(Event.ClosestApproach.class).get(0);
    }

    private static int indexOf(List<State> samples, String epoch) {
        return (int) Math.round(Epoch.parse(epoch).secondsSince(samples.get(0).epoch()) / 1800);
    }

    /** The samples fall on whole seconds, which their Julian dates only round. */
    private static List<State> flown(String year) throws IOException {
        return Files.readAllLines(Shared.file("data/flown/cassini-saturn_" + year + ".xyzv")).stream()
                .map(line -> Arrays.stream(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(row -> new State(
                        new Epoch(Math.rint((row[0] - 2_451_545) * Epoch.DAY)),
                        Axes.ECLIPTIC.toIcrf(new Vector3D(row[1], row[2], row[3])),
                        Axes.ECLIPTIC.toIcrf(new Vector3D(row[4], row[5], row[6]))))
                .toList();
    }
}
