package org.ringhop.reconstruct.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.encounter.GroundPoint;
import org.ringhop.encounter.Jet;
import org.ringhop.encounter.JetPlume;
import org.ringhop.encounter.JetSource;
import org.ringhop.saturn.Body;

/**
 * One density measured in Enceladus' plume.
 *
 * @param density kg/m3
 * @param noise its one-sigma error without the errors that a whole flyby shares, kg/m3; zero where unknown
 * @param offsets where it was taken, as seen from each source that counts there
 */
public record PlumeSample(String flyby, double density, double noise, Map<JetSource, JetSource.Offset> offsets) {
    public PlumeSample {
        DensitySample.requirePlausible(density);
        offsets = Map.copyOf(offsets);
    }

    /** A density whose error is unknown. */
    public PlumeSample(String flyby, double density, Map<JetSource, JetSource.Offset> offsets) {
        this(flyby, density, 0, offsets);
    }

    /** Returns a flyby's samples as the known sources see them. They need their latitudes and longitudes. */
    public static List<PlumeSample> of(FlybyDensities flyby) {
        List<PlumeSample> samples = new ArrayList<>();
        for (DensitySample sample : flyby.samples()) {
            if (sample.latitude().isEmpty() || sample.westLongitude().isEmpty()) {
                throw Messages.noPlace(flyby.name());
            }
            Vector3D positionFixed = new GroundPoint(
                            sample.latitude().getAsDouble(),
                            sample.westLongitude().getAsDouble())
                    .upFixed()
                    .scalarMultiply(Body.ENCELADUS.radius() + sample.altitude());
            samples.add(new PlumeSample(
                    flyby.name(),
                    sample.density(),
                    sample.noise(),
                    JetSource.KNOWN.stream()
                            .collect(Collectors.toMap(source -> source, source -> source.offset(positionFixed)))));
        }
        return samples;
    }

    /** Returns what a jet gives here, kg/m3: nothing if its source does not count. */
    public double from(Jet jet) {
        JetSource.Offset offset = offsets.get(jet.source());
        return offset == null ? 0 : jet.density(offset);
    }

    /** Returns what a whole plume gives here, kg/m3. */
    public double from(JetPlume plume) {
        return plume.jets().stream().mapToDouble(this::from).sum();
    }
}
