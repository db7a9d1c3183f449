package org.ringhop.spice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringhop.saturn.Internal;
import org.ringhop.saturn.Interval;

/**
 * One body of an SPK file, taken as a trajectory.
 *
 * @param spans the times for which the file holds the body, s of TDB past J2000, in order. A new span starts
 *     wherever another segment takes over, for the state may jump there
 * @param centres what the file gives it about
 * @param axes in which the file gives it
 * @param ephemeris the bundled kernel, then the file's other bodies, then any further kernels; and over them all the
 *     target as this file gives it, whatever the further kernels hold of the same body
 */
@Internal
public record SpkTrajectory(
        NaifBody target, List<Interval> spans, List<NaifBody> centres, List<Axes> axes, SpiceEphemeris ephemeris) {
    /** Opens a file. With no target given, it is the file's only body, or else its only spacecraft. */
    public static SpkTrajectory open(Path file, Optional<NaifBody> wanted, List<Path> kernels) {
        List<SpkSegment> all = SpkSegment.allOf(DafFile.open(file));
        List<NaifBody> held = all.stream()
                .map(segment -> new NaifBody(segment.target()))
                .distinct()
                .toList();
        List<NaifBody> candidates = held.stream()
                .filter(body -> wanted.map(body::equals).orElse(held.size() == 1 || body.id() < 0))
                .toList();
        if (candidates.size() != 1) {
            throw Messages.whichTarget(file.toString(), wanted, held);
        }
        NaifBody target = candidates.get(0);
        List<SpkSegment> own =
                all.stream().filter(segment -> segment.target() == target.id()).toList();
        List<SpkSegment> layers = new ArrayList<>(all);
        kernels.forEach(kernel -> layers.addAll(SpkSegment.allOf(DafFile.open(kernel))));
        layers.addAll(own);
        return new SpkTrajectory(
                target,
                new SegmentIndex(own).pieces(target.id()),
                own.stream()
                        .map(segment -> new NaifBody(segment.centre()))
                        .distinct()
                        .toList(),
                own.stream().map(SpkSegment::axes).distinct().toList(),
                SpiceEphemeris.bundled().with(layers));
    }
}
