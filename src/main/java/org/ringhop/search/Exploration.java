package org.ringhop.search;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import org.ringhop.conic.PumpCrank;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Progress;
import org.ringhop.tour.Start;

/** Visits, in order of time, every stop that a tour can reach. The goal is the visitor's business. */
final class Exploration {
    /** The most labels that a search may hold, which is about 600 MB. */
    private static final long MOST_LABELS = 3_000_000;

    private static final long BYTES_PER_LABEL = 250;

    /** Looks for the goal, and says how much further the search need go. */
    interface Visitor {
        /** Sees a stop with all its labels, which are in order of flyby number. */
        void visit(Stop stop);

        /** Returns the highest flyby number that could still give a better tour. */
        int mostFlybys();

        /** Returns the latest that the last flyby could usefully be, in s from the first. */
        double latest();
    }

    private record Turn(Site site, long order) {}

    private final Rules rules;
    private final Resonances resonances;
    private final Optional<Thinning> thinning;
    private final PriorityQueue<Turn> queue = new PriorityQueue<>(
            Comparator.comparing((Turn turn) -> turn.site().latest().epoch()).thenComparingLong(Turn::order));
    private long turns;
    private boolean metEndOfEphemeris;

    /** Uses resonant legs alone and misses nothing or, given a thinning, uses non-resonant legs too. */
    Exploration(Rules rules, Resonances resonances, Optional<Thinning> thinning) {
        this.rules = rules;
        this.resonances = resonances;
        this.thinning = thinning;
    }

    void run(Start start, Visitor visitor, Progress progress) {
        Ephemeris ephemeris = rules.engine().ephemeris();
        PumpCrank arriving = start.direction(ephemeris);
        Stop first = new Stop(start.sphere(ephemeris));
        first.labels().add(new Label(first, 1, arriving.pump(), CrankSet.of(arriving.crank()), Optional.empty()));
        enqueue(new Site(rules, resonances, first));
        long room = Math.min(MOST_LABELS, Runtime.getRuntime().maxMemory() / BYTES_PER_LABEL / 2);
        long labels = 0;
        while (!queue.isEmpty()) {
            Site site = queue.remove().site();
            Stop stop = site.latest();
            double elapsed = stop.epoch().secondsSince(start.epoch());
            if (elapsed > visitor.latest()) {
                break;
            }
            step(site, visitor, start.epoch());
            labels += stop.labels().size();
            if (labels > room) {
                throw Messages.tooLarge();
            }
            double horizon = Math.min(
                    visitor.latest(), visitor.mostFlybys() * resonances.mostMoonRevs() * resonances.moonPeriod());
            progress.report(Math.round(elapsed / Epoch.DAY), Math.round(Math.max(elapsed, horizon) / Epoch.DAY) + 1);
        }
    }

    /** Returns whether some leg was left out because the ephemeris ends. */
    boolean metEndOfEphemeris() {
        return metEndOfEphemeris;
    }

    private void step(Site site, Visitor visitor, Epoch origin) {
        Stop stop = site.latest();
        Optional<Thinning.Cell> cell = thinning.map(cells -> cells.cell(stop));
        cell.ifPresent(own -> stop.labels().removeIf(seed -> !Departures.isNewArrival(seed, own)));
        site.arrive(visitor.mostFlybys(), cell);
        stop.labels().sort(Comparator.comparingInt(Label::flyby));
        if (!stop.labels().isEmpty()) {
            visitor.visit(stop);
        }
        if (cell.isPresent()) {
            double longest = Math.min(
                    resonances.mostMoonRevs() * resonances.moonPeriod(),
                    visitor.latest() - stop.epoch().secondsSince(origin));
            new Departures(rules, stop, cell.get())
                    .arrivals(visitor.mostFlybys(), resonances.leastPeriod(), longest)
                    .forEach(arrival -> enqueue(new Site(rules, resonances, arrival)));
        }
        if (site.isAlive(flyby -> flyby <= visitor.mostFlybys())) {
            if (site.advance()) {
                enqueue(site);
            } else {
                metEndOfEphemeris = true;
            }
        }
    }

    private void enqueue(Site site) {
        queue.add(new Turn(site, turns++));
    }
}
