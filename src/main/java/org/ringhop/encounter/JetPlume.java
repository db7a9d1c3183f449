package org.ringhop.encounter;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Enceladus' plume as a sum of jets. */
public record JetPlume(List<Jet> jets) implements DensityModel {
    /** The most jets that a plume may have. */
    public static final int MOST_JETS = 200;

    /** The five known sources, each with the strength of Wang and Lee's Eq. 34. */
    public static final JetPlume WANG_LEE = new JetPlume(JetSource.KNOWN.stream()
            .map(source -> new Jet(source, 8.41e-12, Jet.USUAL_WIDTH))
            .toList());

    public JetPlume {
        jets = List.copyOf(jets);
        if (jets.isEmpty()) {
            throw Messages.tooFewRows("the list of jets", 1);
        }
        if (jets.size() > MOST_JETS) {
            throw Messages.tooMany("jets", jets.size(), MOST_JETS);
        }
    }

    @Override
    public double density(PassPoint point) {
        Vector3D positionFixed = point.positionFixed().orElseThrow(Messages::needsGroundTrack);
        double sum = 0;
        for (Jet jet : jets) {
            sum += jet.density(jet.source().offset(positionFixed));
        }
        return sum;
    }

    @Override
    public boolean covers(PassPoint point) {
        Vector3D positionFixed = point.positionFixed().orElseThrow(Messages::needsGroundTrack);
        return jets.stream()
                .allMatch(jet -> Jet.DISTANCES.contains(
                        jet.source().offset(positionFixed).distance()));
    }
}
