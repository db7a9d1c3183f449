package org.ringhop.io.trajectory;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ringhop.dynamics.ForceModel;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.TimeSystem;
import org.ringhop.spice.Axes;
import org.ringhop.spice.NaifBody;

/**
 * What to take for what a trajectory file leaves unsaid. An option that contradicts the file is refused.
 *
 * @param target the body to take from an SPK file
 * @param forces what the path follows between samples
 * @param kernels SPK files over the bundled ephemeris; a later one wins
 * @param window the times that are needed, s of TDB past J2000; the trajectory may be cut down to about these
 */
public record ReadOptions(
        Optional<NaifBody> target,
        Optional<NaifBody> centre,
        Optional<Axes> axes,
        Optional<Units> units,
        Optional<TimeSystem> timeScale,
        ForceModel forces,
        List<Path> kernels,
        Interval window) {
    public static final ReadOptions DEFAULT = new ReadOptions(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            ForceModel.FULL,
            List.of(),
            Interval.ALL);

    public ReadOptions {
        kernels = List.copyOf(kernels);
    }
}
