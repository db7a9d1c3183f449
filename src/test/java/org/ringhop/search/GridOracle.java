package org.ringhop.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.conic.BPlane;
import org.ringhop.conic.Bending;
import org.ringhop.conic.Orbit;
import org.ringhop.conic.PumpCrank;
import org.ringhop.conic.Resonance;
import org.ringhop.conic.VInfinitySphere;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Saturn;
import org.ringhop.tour.RingPassage;
import org.ringhop.tour.Start;
import org.ringhop.tour.TourEngine;

/**
 * The plain way to search for an impact: breadth first over a grid of cranks, with a ring of aim points for the last
 * flyby. It shares no code with the real search, which must never be worse.
 */
public final class GridOracle {
    private static final int AIM_POINTS = 360;

    /** A point of the front: flybys, and orbits of the moon up to the last of them. */
    public record Best(int flybys, int moonRevs) {}

    private record Arrival(int moonRevs, double pump) {}

    private final TourEngine engine;
    private final Start start;
    private final Scope scope;
    private final Body moon;
    private final int cells;
    private final double step;
    private final Map<Integer, VInfinitySphere> spheres = new HashMap<>();

    public GridOracle(TourEngine engine, Start start, Scope scope, double stepDegrees) {
        this.engine = engine;
        this.start = start;
        this.scope = scope;
        this.moon = start.body();
        this.cells = (int) Math.round(360 / stepDegrees);
        this.step = 2 * Math.PI / cells;
    }

    public List<Best> front() {
        List<Best> front = new ArrayList<>();
        BitSet first = new BitSet();
        first.set(0);
        Map<Arrival, BitSet> layer =
                Map.of(new Arrival(0, start.direction(engine.ephemeris()).pump()), first);
        int toBeat = Integer.MAX_VALUE;
        for (int flybys = 1; flybys <= scope.maxFlybys() && !layer.isEmpty(); flybys++) {
            int best = toBeat;
            for (Map.Entry<Arrival, BitSet> entry : layer.entrySet()) {
                Arrival arrival = entry.getKey();
                if (arrival.moonRevs() < best && entry.getValue().stream().anyMatch(cell -> canImpact(arrival, cell))) {
                    best = arrival.moonRevs();
                }
            }
            if (best < toBeat) {
                front.add(new Best(flybys, best));
                toBeat = best;
            }
            layer = flybys < scope.maxFlybys() ? next(layer, toBeat) : Map.of();
        }
        return front;
    }

    private VInfinitySphere sphere(int moonRevs) {
        return spheres.computeIfAbsent(
                moonRevs,
                revs -> new VInfinitySphere(
                        engine.ephemeris().state(moon, start.epoch().plusSeconds(revs * moon.meanPeriod())),
                        start.vInfinity()));
    }

    private double bend(double altitude) {
        return Bending.at(moon, engine.ephemeris(), start.vInfinity()).angle(altitude);
    }

    private Map<Arrival, BitSet> next(Map<Arrival, BitSet> layer, int toBeat) {
        double bend = bend(engine.limits().minAltitude(moon));
        Map<Arrival, BitSet> next = new HashMap<>();
        Map<Arrival, Integer> departures = new HashMap<>();
        layer.forEach((arrival, cranks) -> {
            VInfinitySphere sphere = sphere(arrival.moonRevs());
            for (Resonance resonance : sphere.resonances(moon.meanPeriod(), scope.maxMoonRevs())) {
                double pump = sphere.nearestPumpFor(resonance.period(moon.meanPeriod()));
                Arrival end = new Arrival(arrival.moonRevs() + resonance.moonRevs(), pump);
                double cos = (Math.cos(bend) - Math.cos(pump) * Math.cos(arrival.pump()))
                        / (Math.sin(pump) * Math.sin(arrival.pump()));
                if (cos <= 1 && end.moonRevs() < toBeat) {
                    int reach = (int) (Math.acos(Math.max(-1, cos)) / step);
                    BitSet reached = next.computeIfAbsent(end, key -> new BitSet());
                    departures.put(end, arrival.moonRevs());
                    cranks.stream().forEach(cell -> mark(reached, cell - reach, cell + reach));
                }
            }
        });
        next.forEach((end, cranks) -> {
            VInfinitySphere sphere = sphere(departures.get(end));
            for (int cell = cranks.nextSetBit(0); cell >= 0; cell = cranks.nextSetBit(cell + 1)) {
                cranks.set(cell, isSafe(sphere.orbit(new PumpCrank(end.pump(), start.crank() + cell * step))));
            }
        });
        next.values().removeIf(BitSet::isEmpty);
        return next;
    }

    private void mark(BitSet cranks, int from, int to) {
        cranks.set(Math.max(0, from), Math.min(cells, to + 1));
        if (from < 0) {
            cranks.set(cells + from, cells);
        }
        if (to >= cells) {
            cranks.set(0, to + 1 - cells);
        }
    }

    private boolean isSafe(Orbit orbit) {
        Vector3D line = Saturn.pole(orbit.state().epoch())
                .crossProduct(orbit.state().momentum().normalize());
        if (orbit.periapsis() <= Saturn.RADIUS) {
            return false;
        }
        if (line.getNorm() < Math.sin(RingPassage.IN_PLANE)) {
            return orbit.periapsis() > 2.917 * Saturn.RADIUS + scope.ringMargin();
        }
        double along = orbit.eccentricityVector().dotProduct(line.normalize());
        return isClear(orbit.semiLatusRectum() / (1 + along)) && isClear(orbit.semiLatusRectum() / (1 - along));
    }

    private boolean isClear(double radius) {
        return engine.limits().safeCrossings().judge(radius).margin() >= scope.ringMargin();
    }

    private boolean canImpact(Arrival arrival, int cell) {
        VInfinitySphere sphere = sphere(arrival.moonRevs());
        Vector3D incoming = sphere.vector(new PumpCrank(arrival.pump(), start.crank() + cell * step));
        double bend = bend(engine.limits().lastMinAltitude(moon));
        // A turn changes the angular momentum by at most this much, and a bound orbit that impacts has less than that.
        double mostChange = sphere.moon().radius() * start.vInfinity() * bend;
        if (sphere.moon().plusVelocity(incoming).momentum().getNorm() - mostChange
                > Math.sqrt(2 * Saturn.GM * Saturn.RADIUS)) {
            return false;
        }
        BPlane plane = BPlane.of(incoming, Vector3D.PLUS_K);
        for (int i = 0; i < AIM_POINTS; i++) {
            Vector3D outgoing =
                    plane.outgoing(bend, 2 * Math.PI * i / AIM_POINTS).scalarMultiply(start.vInfinity());
            if (Orbit.aboutSaturn(sphere.moon().plusVelocity(outgoing)).periapsis() < Saturn.RADIUS) {
                return true;
            }
        }
        return false;
    }
}
