package org.ringhop.dynamics.check;

import org.jspecify.annotations.Nullable;
import org.ringhop.dynamics.Forces;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.State;

/** A stretch through samples. The path between two of them is integrated only when it is asked for. */
final class SampledStretch extends Stretch {
    private final Samples samples;
    private final BridgeBuilder builder;
    private @Nullable Bridge bridge;
    private int bridged = -1;

    SampledStretch(Samples samples, Forces forces, Interval span) {
        super(span);
        this.samples = samples;
        this.builder = new BridgeBuilder(samples, forces);
    }

    @Override
    State state(Epoch epoch) {
        int index = samples.floor(epoch.tdbSeconds());
        return samples.time(index) == epoch.tdbSeconds()
                ? samples.get(index)
                : bridge(index).state(epoch);
    }

    @Override
    double nextSample(double tdbSeconds) {
        int next = samples.floor(tdbSeconds) + 1;
        return next < samples.size() ? samples.time(next) : Double.POSITIVE_INFINITY;
    }

    @Override
    double mismatch(Epoch epoch) {
        int index = samples.floor(epoch.tdbSeconds());
        return samples.time(index) == epoch.tdbSeconds() || index == samples.size() - 1
                ? 0
                : bridge(index).mismatch();
    }

    private Bridge bridge(int index) {
        if (bridge == null || bridged != index) {
            bridge = builder.after(index);
            bridged = index;
        }
        return bridge;
    }
}
