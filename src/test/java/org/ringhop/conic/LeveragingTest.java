package org.ringhop.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ringhop.conic.Leveraging.Apse;
import org.ringhop.conic.Leveraging.Leg;
import org.ringhop.conic.Leveraging.Sides;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;

/** The closed-form legs against Kepler propagation, in the moon's units. */
class LeveragingTest {
    private static State moon(double time) {
        return new State(new Epoch(time), new Vector3D(time, 0), new Vector3D(time + Math.PI / 2, 0));
    }

    private static State flown(Leg leg, double vInfinity, double time) {
        Vector3D leaving = new Vector3D(Math.sin(leg.departurePump()), Math.cos(leg.departurePump()), 0);
        Orbit first = new Orbit(moon(0).plusVelocity(leaving.scalarMultiply(vInfinity)), 1);
        if (time <= leg.burnTime()) {
            return first.after(time);
        }
        State burn = first.after(leg.burnTime());
        return new Orbit(burn.plusVelocity(burn.fromVnb(new Vector3D(leg.burn(), 0, 0))), 1)
                .after(time - leg.burnTime());
    }

    @Test
    void everyKindOfLegMeetsTheMoon() {
        Random random = new Random(7);
        Set<List<Object>> seen = new HashSet<>();
        for (int trial = 0; trial < 400; trial++) {
            int revs = 1 + random.nextInt(12);
            Leveraging kind = new Leveraging(
                    new Resonance(Math.max(1, revs - 2 + random.nextInt(5)), revs),
                    Apse.values()[random.nextInt(2)],
                    1 + random.nextInt(revs),
                    Sides.values()[random.nextInt(4)]);
            double from = random.nextDouble(0.03, 0.45);
            double to = from * random.nextDouble(0.8, 1.2);
            for (Leg leg : kind.solve(from, to)) {
                seen.add(List.of(kind.apse(), kind.sides(), leg.burn() > 0));
                State burn = flown(leg, from, leg.burnTime());
                assertThat(burn.flightPathAngle()).isCloseTo(0, within(1e-8));
                assertThat(burn.radius() > 1).isEqualTo(kind.apse() == Apse.APOAPSIS);
                State end = flown(leg, from, leg.duration());
                State relative = end.relativeTo(moon(leg.duration()));
                assertThat(relative.radius()).isLessThan(1e-8);
                assertThat(relative.speed()).isCloseTo(to, within(1e-8));
                assertThat(relative.velocity().dotProduct(end.position()))
                        .isCloseTo(to * Math.sin(leg.arrivalPump()), within(1e-8));
            }
        }
        assertThat(seen).hasSize(16);
    }

    @Test
    void aSmallBurnOnAGrazingNearlyCircularOrbitHasALeverOfSeven() {
        // To first order in the eccentricity e, v-infinity is e / 2 and a burn u at apoapsis changes it by 7 u.
        ApseBurn orbits = ApseBurn.of(0.001001, 0.001, Apse.APOAPSIS, 1e-6).orElseThrow();
        assertThat(1e-6 / orbits.burn()).isCloseTo(7, within(0.05));
    }

    @Test
    void findsALegAtTheEdgeOfExistenceFromItsOwnPump() {
        Leveraging kind = new Leveraging(new Resonance(21, 20), Apse.APOAPSIS, 20, Sides.OUTBOUND_INBOUND);
        Leveraging mirror = new Leveraging(kind.resonance(), Apse.APOAPSIS, 20, Sides.OUTBOUND_OUTBOUND);
        for (Leveraging each : List.of(kind, mirror)) {
            double to = 0.023;
            Leg leg = each.solve(0.024, to).get(0);
            for (double step = 1e-3; step > 1e-11; ) {
                Optional<Leg> next = each.solveNear(0.024, to - step, leg.departurePump(), leg.arrivalPump());
                to -= next.isPresent() ? step : 0;
                step /= next.isPresent() ? 1 : 2;
                leg = next.orElse(leg);
            }
            assertThat(each.nearest(0.024, to, leg.departurePump())
                            .orElseThrow()
                            .arrivalPump())
                    .isCloseTo(leg.arrivalPump(), within(1e-6));
        }
    }

    @Test
    void theSweepListsWhatTheSolverFinds() {
        List<Leveraging> listed = new ArrayList<>();
        new LeveragingSweep(8, 1, 0).forEach(0.15, 0.14, Apse.APOAPSIS, (kind, leg) -> {
            listed.add(kind);
            assertThat(kind.solve(0.15, 0.14))
                    .anyMatch(exact -> Math.abs(exact.departurePump() - leg.departurePump()) < 0.02);
            return true;
        });
        for (int moonRevs = 1; moonRevs <= 8; moonRevs++) {
            for (int revs = 1; revs <= 12; revs++) {
                for (Sides sides : Sides.values()) {
                    Leveraging kind = new Leveraging(new Resonance(moonRevs, revs), Apse.APOAPSIS, revs, sides);
                    assertThat(listed.contains(kind))
                            .as("%s", kind)
                            .isEqualTo(!kind.solve(0.15, 0.14).isEmpty());
                }
            }
        }
    }

    @Test
    void findsThePassesOfTheMoonPartOfTheWayAlong() {
        List<Double> near = new ArrayList<>();
        new LeveragingSweep(18, 1, 0).forEach(0.05, 0.048, Apse.APOAPSIS, (kind, rough) -> {
            Leg leg = kind.solveNear(0.05, 0.048, rough.departurePump(), rough.arrivalPump())
                    .orElseThrow();
            if (Math.abs(leg.departurePump()) > 0.9 || kind.burnRev() > 1) {
                return true;
            }
            double sampled = Double.POSITIVE_INFINITY;
            for (double time = Math.PI; time < leg.duration() - Math.PI; time += 0.02) {
                sampled = Math.min(
                        sampled, flown(leg, 0.05, time).relativeTo(moon(time)).radius());
            }
            if (Math.min(sampled, leg.closestPass()) < 0.01) {
                near.add(sampled);
                assertThat(leg.closestPass()).as("%s", kind).isCloseTo(sampled, within(0.001));
            }
            return true;
        });
        assertThat(near).isNotEmpty();
    }
}
