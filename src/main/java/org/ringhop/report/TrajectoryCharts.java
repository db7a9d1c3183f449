package org.ringhop.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.ringhop.dynamics.Event;
import org.ringhop.io.event.EventOutput;
import org.ringhop.report.Layer.Marker;
import org.ringhop.report.Report.Tone;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.SafeCrossings;
import org.ringhop.saturn.Saturn;
import org.ringhop.saturn.State;

/** The figures, charts and table of a continuous path and its events. */
final class TrajectoryCharts {
    /** Past so many periapses the line is drawn more coarsely, so that the page stays small. */
    private static final double SMOOTH_ORBITS = 150;

    private static final double COARSEST_TURN = 0.7;

    /** Past so many events, a point has no words of its own. */
    private static final int MAX_DESCRIBED = 2000;

    private final List<Stretch> stretches;
    private final List<Event> events;
    private final List<Event.RingCrossing> crossings;
    private final SafeCrossings safe;
    private final Epoch start;
    private final Epoch end;

    /** A span over which a path is known. */
    record Stretch(Epoch from, Epoch to, Function<Epoch, State> flight) {}

    TrajectoryCharts(List<Stretch> stretches, List<Event> events, SafeCrossings safe) {
        this.stretches = stretches;
        this.events = events;
        this.crossings = of(Event.RingCrossing.class);
        this.safe = safe;
        this.start = stretches.get(0).from;
        this.end = stretches.get(stretches.size() - 1).to;
    }

    <T extends Event> List<T> of(Class<T> kind) {
        return events.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    long unsafeCount() {
        return crossings.stream().filter(crossing -> !crossing.verdict().safe()).count();
    }

    /** Returns how the crossings stand, in a sentence. */
    String crossingsInWords() {
        if (crossings.isEmpty()) {
            return "The path does not cross the ring plane.";
        }
        String all = Show.count(crossings.size(), "ring-plane crossing");
        return unsafeCount() == 0 ? all + ", none unsafe." : all + ", " + unsafeCount() + " unsafe.";
    }

    void addTo(SectionBuilder section) {
        section.figure("From", Show.date(start), "UTC").figure("Span", Show.number(end.daysSince(start), 2), "days");
        crossings.stream()
                .map(Event.RingCrossing::verdict)
                .min(Comparator.comparingDouble(verdict -> verdict.margin()))
                .ifPresent(worst -> section.figure("Least ring margin", Show.number(worst.margin(), 0), "km"));
        of(Event.ClosestApproach.class).stream()
                .min(Comparator.comparingDouble(Event.ClosestApproach::altitude))
                .ifPresent(pass ->
                        section.figure("Lowest pass, at " + pass.body(), Show.number(pass.altitude(), 0), "km"));
        List<List<State>> paths = stretches.stream().map(this::thinned).toList();
        OrbitViews views = views(paths);
        section.chart(overTime(paths));
        views.addWholeViews(section);
        views.addCloseViews(section);
        addTable(section);
    }

    private List<State> thinned(Stretch stretch) {
        double orbits = of(Event.Periapsis.class).size();
        double turn = Math.min(COARSEST_TURN, Thinning.SMOOTH * Math.max(1, orbits / SMOOTH_ORBITS));
        List<State> kept = events.stream()
                .map(Event::state)
                .filter(state -> !state.epoch().isBefore(stretch.from) && !stretch.to.isBefore(state.epoch()))
                .toList();
        return Thinning.path(stretch.flight, stretch.from, stretch.to, turn, kept);
    }

    private OrbitViews views(List<List<State>> paths) {
        State first = paths.get(0).get(0);
        OrbitViews views = crossings.stream()
                .map(Event::state)
                .min(Comparator.comparingDouble(State::radius))
                .map(state -> new OrbitViews(state, "the crossing nearest to Saturn"))
                .orElseGet(() -> new OrbitViews(first, "the start"));
        paths.forEach(path ->
                views.path(path, () -> Layer.line("Path", Ink.GREY).size(1.1)));
        views.point(
                views.points(() -> Layer.points("Start", Ink.BLACK, Marker.RING)), first, "start", Show.time(start));
        for (Kind kind : Kind.values()) {
            OrbitViews.Points points = views.points(kind::layer);
            each(kind, (event, index) -> views.point(points, event.state(), mark(index), tip(event, index)));
        }
        return views;
    }

    private Chart overTime(List<List<State>> paths) {
        Layer distance = Layer.line("Distance from Saturn", Ink.GREY).size(1);
        for (List<State> path : paths) {
            path.forEach(
                    state -> distance.at(state.epoch().daysSince(start), (float) (state.radius() / Saturn.RADIUS)));
            distance.gap();
        }
        Chart chart = new Chart(
                        "Crossings against the rings",
                        Show.daysAfter(start).from(0).to(end.daysSince(start)),
                        Axis.of("Radius", "RS").log(2).from(0.8).reaching(Rings.NEAR))
                .wide()
                .caption(
                        "The rings matter only at a marked crossing. Between crossings the path is above or below them.")
                .add(Rings.bands(safe, "y"))
                .add(distance);
        for (Kind kind : Kind.values()) {
            Layer points = kind.layer();
            each(
                    kind,
                    (event, index) -> points.at(
                                    event.epoch().daysSince(start),
                                    event.state().radius() / Saturn.RADIUS)
                            .mark(mark(index))
                            .tip(tip(event, index)));
            chart.add(points);
        }
        return chart;
    }

    void addTable(SectionBuilder section) {
        List<Report.Row> rows = IntStream.range(0, events.size())
                .mapToObj(index -> {
                    Event event = events.get(index);
                    return SectionBuilder.row(
                            mark(index),
                            Kind.UNSAFE.holds(event) ? Tone.BAD : Tone.PLAIN,
                            Show.time(event.epoch()),
                            EventOutput.kind(event).replace('-', ' '),
                            Show.number(event.state().radius(), 0),
                            Show.radii(event.state().radius()),
                            EventOutput.details(event));
                })
                .toList();
        section.table("Events", rows, "Epoch\nUTC", "Event", "Radius\nkm", "Radius\nRS", "Details");
    }

    private void each(Kind kind, ObjIntConsumer<Event> action) {
        for (int index = 0; index < events.size(); index++) {
            if (kind.holds(events.get(index))) {
                action.accept(events.get(index), index);
            }
        }
    }

    private static String mark(int index) {
        return index < MAX_DESCRIBED ? "event-" + index : "";
    }

    private static String tip(Event event, int index) {
        return index < MAX_DESCRIBED ? Show.time(event.epoch()) + " UTC\n" + EventOutput.details(event) : "";
    }

    /** The events that get a marker. */
    private enum Kind {
        PASS,
        SAFE,
        UNSAFE,
        BURN,
        IMPACT;

        boolean holds(Event event) {
            return switch (this) {
                case PASS -> event instanceof Event.ClosestApproach;
                case SAFE ->
                    event instanceof Event.RingCrossing crossing
                            && crossing.verdict().safe();
                case UNSAFE ->
                    event instanceof Event.RingCrossing crossing
                            && !crossing.verdict().safe();
                case BURN -> event instanceof Event.Impulse;
                case IMPACT -> event instanceof Event.Impact;
            };
        }

        Layer layer() {
            return switch (this) {
                case PASS ->
                    Layer.points("Moon pass", Ink.ORANGE, Marker.DIAMOND).size(13);
                case SAFE -> Rings.safeCrossings().size(7);
                case UNSAFE -> Rings.unsafeCrossings();
                case BURN -> Layer.points("Burn", Ink.PURPLE, Marker.TRIANGLE);
                case IMPACT -> Layer.points("Impact", Ink.BLACK, Marker.STAR).size(14);
            };
        }
    }
}
