package org.ringhop.encounter;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Interval;

/** The geometry of one pass by a moon, sampled in time and interpolated by cubics. It is immutable. */
public final class Pass {
    /** The most samples that a pass may hold. */
    public static final int MOST_POINTS = 1_000_000;

    /** A step is a gap if it is longer than this, s, and also {@link #GAP_STEPS} times the median step. */
    private static final double GAP = 60;

    private static final double GAP_STEPS = 20;

    /** Half the interval over which the attitude is differenced, s. */
    private static final double RATE_STEP = 0.05;

    /** Times that differ by less than this are the same but for rounding, s. */
    private static final double TIME_ROUNDING = 1e-3;

    private final List<PassPoint> points;
    private final double[] times;

    /** Takes at least four points, in order of time, that all know the same things. */
    public Pass(List<PassPoint> points) {
        if (points.size() < Stencil.POINTS) {
            throw Messages.tooFewRows("the geometry", Stencil.POINTS);
        }
        if (points.size() > MOST_POINTS) {
            throw Messages.tooMany("rows of geometry", points.size(), MOST_POINTS);
        }
        this.points = List.copyOf(points);
        this.times = points.stream().mapToDouble(PassPoint::time).toArray();
        points.forEach(point -> check(point, points.get(0)));
        checkSteps(times);
    }

    private static void check(PassPoint point, PassPoint first) {
        Messages.requireFinite("a position", point.positionBody());
        Messages.requireFinite("a velocity", point.velocityBody());
        if (point.altitude() < 0) {
            throw Messages.belowSurface(point.moon(), point.time(), point.altitude());
        }
        if (!(point.positionBody().crossProduct(point.velocityBody()).getNorm()
                > 1e-9 * point.range() * point.speed())) {
            throw Messages.radialPass();
        }
        if (point.moon() != first.moon()
                || point.positionFixed().isPresent() != first.positionFixed().isPresent()
                || point.attitude().isPresent() != first.attitude().isPresent()
                || point.surroundings().isPresent() != first.surroundings().isPresent()) {
            throw Messages.unevenRows();
        }
    }

    /** Refuses times that do not rise, or that leave a gap too long to interpolate across. */
    static void checkSteps(double[] times) {
        double[] steps = new double[times.length - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = times[i + 1] - times[i];
            if (!(steps[i] > 0 && Double.isFinite(steps[i]))) {
                throw Messages.timeRunsBackward(times[i], times[i + 1]);
            }
        }
        Arrays.sort(steps);
        double longest = Math.max(GAP, GAP_STEPS * steps[(steps.length - 1) / 2]);
        for (int i = 1; i < times.length; i++) {
            if (times[i] - times[i - 1] > longest) {
                throw Messages.geometryGap(times[i - 1], times[i]);
            }
        }
    }

    public Body moon() {
        return points.get(0).moon();
    }

    /** Returns the samples, in order of time. */
    public List<PassPoint> points() {
        return points;
    }

    /** Returns the times that are covered, s from closest approach. */
    public Interval span() {
        return new Interval(times[0], times[times.length - 1]);
    }

    /** Returns the sample nearest to the moon. */
    public PassPoint closest() {
        return Collections.min(points, Comparator.comparingDouble(PassPoint::range));
    }

    /**
     * Returns the geometry at a time, s from closest approach.
     *
     * @throws CoverageException outside {@link #span}
     */
    public PassPoint at(double time) {
        requireCovered(time);
        Stencil stencil = new Stencil(times, time);
        PassPoint any = points.get(0);
        return new PassPoint(
                any.moon(),
                time,
                stencil.vector(points, PassPoint::positionBody),
                stencil.vector(points, PassPoint::velocityBody),
                any.positionFixed()
                        .map(known ->
                                stencil.vector(points, p -> p.positionFixed().orElseThrow())),
                any.attitude()
                        .map(known -> stencil.rotation(points, p -> p.attitude().orElseThrow())),
                any.surroundings()
                        .map(known -> new Surroundings(
                                stencil.vector(
                                        points,
                                        p -> p.surroundings().orElseThrow().sunBody()),
                                stencil.vector(
                                        points,
                                        p -> p.surroundings().orElseThrow().fieldBody()))));
    }

    /**
     * Returns the rate at which the body axes turn in inertial space, rad/s in body axes. It comes from the attitude
     * where that is known. Otherwise it comes from how the position and velocity move in body axes, on the assumption
     * that the plane of the pass is fixed in space.
     */
    public Vector3D rateBody(double time) {
        requireCovered(time);
        double from = Math.max(times[0], time - RATE_STEP);
        double to = Math.min(times[times.length - 1], time + RATE_STEP);
        PassPoint before = at(from);
        PassPoint after = at(to);
        if (before.attitude().isPresent()) {
            return rate(before.attitude().orElseThrow(), after.attitude().orElseThrow(), to - from);
        }
        PassPoint middle = at(0.5 * (from + to));
        Vector3D orbitRate = middle.positionBody()
                .crossProduct(middle.velocityBody())
                .scalarMultiply(1 / middle.positionBody().getNormSq());
        return orbitRate.add(rate(bodyToOrbit(before), bodyToOrbit(after), to - from));
    }

    private void requireCovered(double time) {
        if (!(time >= times[0] - TIME_ROUNDING && time <= times[times.length - 1] + TIME_ROUNDING)) {
            throw Messages.geometryDoesNotCover(time, span());
        }
    }

    private static Rotation bodyToOrbit(PassPoint point) {
        return new Rotation(point.positionBody(), point.velocityBody(), Vector3D.PLUS_I, Vector3D.PLUS_J);
    }

    /** The small turn between two attitudes, over its time. Hipparchus holds the conjugate of Hamilton's quaternion. */
    private static Vector3D rate(Rotation before, Rotation after, double seconds) {
        Rotation turn = before.applyInverseTo(after);
        return new Vector3D(turn.getQ1(), turn.getQ2(), turn.getQ3())
                .scalarMultiply(-Math.copySign(2, turn.getQ0()) / seconds);
    }
}
