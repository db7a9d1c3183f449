package org.ringhop.refine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.MathUtils;
import org.ringhop.dynamics.Forces;
import org.ringhop.dynamics.Gravity;
import org.ringhop.saturn.Epoch;

/** The spread of the samples' periapsis and entry, beside the linear covariance about the median flight. */
final class Scatter {
    private final List<Sample> samples;
    private final Sample median;

    private final Epoch flyby;
    private final Gravity gravity;
    private final Chain chain;
    private final LinearErrors linear;

    Scatter(OpenLoop leg, FlightErrors errors, OpenLoop.Flight median, List<Sample> samples) {
        this.samples = samples;
        this.median = median.sample();

        flyby = leg.node().epoch();
        Forces forces = leg.propagator().forces();
        gravity = forces.gravity();
        chain = new Chain(median.shot(), leg.slots(), List.of(), leg.propagator());
        linear = new LinearErrors(forces.ephemeris(), gravity, errors, leg.node(), leg.slots());
    }

    Optional<Dispersion.Spread> periapsis() {
        double[] values = samples.stream()
                .flatMapToDouble(sample -> sample.periapsis().stream())
                .toArray();
        OptionalDouble sigma = median.periapsis().isPresent()
                ? OptionalDouble.of(MathArrays.safeNorm(periapsisEffects()))
                : OptionalDouble.empty();
        return values.length < 2 ? Optional.empty() : Optional.of(spread(values, sigma));
    }

    /** Returns what one standard deviation of each error does to the median flight's periapsis, km. */
    double[] periapsisEffects() {
        return effects(median.entry().isPresent() ? Gauge.DEPTH : Gauge.APSIS);
    }

    Optional<Dispersion.EntrySpread> entry() {
        List<Entry> entries =
                samples.stream().flatMap(sample -> sample.entry().stream()).toList();
        if (entries.size() < 2) {
            return Optional.empty();
        }
        double centre = median.entry().orElse(entries.get(0)).westLongitude();
        Dispersion.Spread longitude = spread(entries, entry -> MathUtils.normalizeAngle(entry.westLongitude(), centre));
        return Optional.of(new Dispersion.EntrySpread(
                spread(entries, entry -> entry.epoch().secondsSince(flyby)),
                spread(entries, Entry::latitude),
                new Dispersion.Spread(
                        MathUtils.normalizeAngle(longitude.mean(), Math.PI),
                        longitude.sigma(),
                        longitude.linearSigma()),
                spread(entries, Entry::flightPathAngle)));
    }

    private Dispersion.Spread spread(List<Entry> entries, ToDoubleFunction<Entry> quantity) {
        Gauge gauge = Gauge.atImpact(state -> quantity.applyAsDouble(Entry.of(state)));
        return spread(
                entries.stream().mapToDouble(quantity).toArray(),
                median.entry().isPresent()
                        ? OptionalDouble.of(MathArrays.safeNorm(effects(gauge)))
                        : OptionalDouble.empty());
    }

    private double[] effects(Gauge gauge) {
        int end = chain.stops().size() - 1;
        return linear.effects(chain, chain.upTo(end, gauge.gradient(chain.reached(end), gravity)));
    }

    private static Dispersion.Spread spread(double[] values, OptionalDouble linearSigma) {
        double mean = StatUtils.mean(values);
        return new Dispersion.Spread(mean, Math.sqrt(StatUtils.variance(values, mean)), linearSigma);
    }
}
