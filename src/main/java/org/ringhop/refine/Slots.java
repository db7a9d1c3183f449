package org.ringhop.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.conic.Orbit;
import org.ringhop.saturn.Epoch;
import org.ringhop.tour.Arc;
import org.ringhop.tour.Leg;
import org.ringhop.tour.Manoeuvre;

/** Chooses the places where a leg may burn: first all round the orbit, then ever closer to those that were used. */
final class Slots {
    private static final int MOST_A_REVOLUTION = 20;
    private static final int LEAST_A_REVOLUTION = 4;
    private static final int USUAL_COUNT = 100;

    /** A slot whose burn is under this, km/s, is unused. */
    private static final double UNUSED = 2e-7;

    /** A burn under this, km/s, is dropped if its leg has a larger one. */
    private static final double SLIGHT = 3e-6;

    /** The finer grid has so many slots between two of the first. */
    private static final int FINER = 4;

    /** Slots nearer together than this, s, are one. */
    private static final double SAME_TIME = 60;

    /** A leg longer than this, s, magnifies rounding error so much that it gets a trim next to each flyby. */
    private static final double LONG_LEG = 100 * Epoch.DAY;

    private Slots() {}

    /** Returns slots that are evenly spread in eccentric anomaly, with the tour's own burns in theirs. */
    static List<Slot> grid(LegPlan plan) {
        double window = plan.window();
        if (window < SAME_TIME) {
            return List.of();
        }
        Leg leg = plan.flyby().leg();
        Epoch opening = plan.flyby().epoch().plusSeconds(plan.clearance());
        List<Slot> slots = new ArrayList<>(List.of(Slot.empty(0), Slot.empty(1)));
        for (Arc arc : leg.arcs()) {
            for (double time : times(arc, leg.duration())) {
                double place = arc.begin().plusSeconds(time).secondsSince(opening) / window;
                if (place > 0 && place < 1) {
                    slots.add(Slot.empty(place));
                }
            }
        }
        for (Manoeuvre burn : leg.burns()) {
            double place = Math.max(0, Math.min(1, burn.epoch().secondsSince(opening) / window));
            slots.add(new Slot(place, leg.stateAt(burn.epoch().plusSeconds(-1)).fromVnb(burn.vnb())));
        }
        return tidy(slots, plan);
    }

    /** Returns the used slots, each with a finer grid that reaches to its neighbours. */
    static List<Slot> finer(List<Slot> slots, LegPlan plan) {
        List<Slot> kept = new ArrayList<>();
        for (int index = 0; index < slots.size(); index++) {
            Slot slot = slots.get(index);
            kept.add(slot);
            if (index > 0 && Math.max(slot.size(), slots.get(index - 1).size()) > UNUSED) {
                double width = slot.place() - slots.get(index - 1).place();
                for (int part = 1; part < FINER; part++) {
                    kept.add(Slot.empty(slot.place() - width * part / FINER));
                }
            }
        }
        return tidy(kept, plan);
    }

    /** Returns the burns to keep: each run of used slots as one, and only the largest. Empty slots are the trims. */
    static List<Slot> chosen(List<Slot> slots, LegPlan plan, int most) {
        List<Slot> burns = new ArrayList<>();
        boolean inRun = false;
        for (Slot slot : slots) {
            boolean used = slot.size() > UNUSED;
            // Neighbours that point different ways are two burns, and not one that falls between two slots.
            if (used
                    && inRun
                    && Vector3D.angle(slot.burn(), burns.get(burns.size() - 1).burn()) < 0.5) {
                burns.add(merged(burns.remove(burns.size() - 1), slot));
            } else if (used) {
                burns.add(slot);
            }
            inRun = used;
        }
        burns.sort(Comparator.comparingDouble(Slot::size).reversed());
        List<Slot> kept = new ArrayList<>(burns.subList(0, Math.min(1, burns.size())));
        burns.stream().limit(most).skip(1).filter(burn -> burn.size() > SLIGHT).forEach(kept::add);
        return withTrims(kept, slots, plan);
    }

    /** Returns the used slots as they are, with the trims. */
    static List<Slot> used(List<Slot> slots, LegPlan plan) {
        return withTrims(slots.stream().filter(slot -> slot.size() > UNUSED).toList(), slots, plan);
    }

    /**
     * A flyby magnifies an error a thousandfold, so no arithmetic can carry a path through many. Each leg that may burn
     * therefore keeps a slot, in which the last flight makes up for rounding.
     */
    private static List<Slot> withTrims(List<Slot> burns, List<Slot> all, LegPlan plan) {
        if (all.isEmpty()) {
            return all;
        }
        List<Slot> slots = new ArrayList<>(burns);
        boolean meets = plan.end() instanceof LegPlan.AtMoon;
        if (plan.flyby().leg().duration() > LONG_LEG) {
            slots.add(Slot.empty(0));
            if (meets) {
                slots.add(Slot.empty(1));
            }
        } else if (slots.isEmpty() && meets) {
            slots.add(Slot.empty(0.5));
        }
        return tidy(slots, plan);
    }

    private static List<Slot> tidy(List<Slot> slots, LegPlan plan) {
        List<Slot> tidy = new ArrayList<>();
        for (Slot slot :
                slots.stream().sorted(Comparator.comparingDouble(Slot::place)).toList()) {
            boolean same =
                    !tidy.isEmpty() && (slot.place() - tidy.get(tidy.size() - 1).place()) * plan.window() < SAME_TIME;
            tidy.add(same ? merged(tidy.remove(tidy.size() - 1), slot) : slot);
        }
        return tidy;
    }

    private static Slot merged(Slot one, Slot other) {
        double share = other.size() > 0 ? other.size() / (one.size() + other.size()) : 0;
        return new Slot(
                one.place() + share * (other.place() - one.place()), one.burn().add(other.burn()));
    }

    /** Returns times from an arc's beginning, s. They take in every apsis. */
    private static List<Double> times(Arc arc, double legDuration) {
        Orbit orbit = arc.orbit();
        double period = orbit.period();
        if (period > 4 * legDuration) {
            return IntStream.range(1, MOST_A_REVOLUTION)
                    .mapToObj(index -> arc.duration() * index / MOST_A_REVOLUTION)
                    .toList();
        }
        long each = Math.max(
                LEAST_A_REVOLUTION,
                Math.min(MOST_A_REVOLUTION, 2 * Math.round(USUAL_COUNT * period / legDuration / 2)));
        double lastPeriapsis = orbit.timeToPeriapsis().orElseThrow() - period;
        List<Double> times = new ArrayList<>();
        double time = lastPeriapsis;
        for (int index = 1; time < arc.duration(); index++) {
            if (time > 0) {
                times.add(time);
            }
            double anomaly = 2 * Math.PI * index / each;
            time = lastPeriapsis + period * (anomaly - orbit.eccentricity() * Math.sin(anomaly)) / (2 * Math.PI);
        }
        return times;
    }
}
