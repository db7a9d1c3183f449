package org.ringhop.encounter;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.saturn.Body;

/** A named vent on Enceladus. Its jet points straight up. */
public record JetSource(String name, GroundPoint place) {
    /** The five sources of Wang and Lee's Table 4, which are from Spitale and Porco (2007). */
    public static final List<JetSource> KNOWN = List.of(
            new JetSource("Alexandria IV", GroundPoint.ofDegrees(-72.9, 148.7)),
            new JetSource("Cairo VIII", GroundPoint.ofDegrees(-82.1, 115.5)),
            new JetSource("Damascus II", GroundPoint.ofDegrees(-79.4, 315.5)),
            new JetSource("Damascus III", GroundPoint.ofDegrees(-81.3, 292.8)),
            new JetSource("Baghdad VI", GroundPoint.ofDegrees(-87.1, 231.4)));

    /** Finds a known source by its name, in any letter case. The numeral may be left out where only one fits. */
    public static JetSource named(String name) {
        String wanted = name.replaceAll("[\\s_-]+", " ").strip().toLowerCase(Locale.ROOT) + " ";
        List<JetSource> found = KNOWN.stream()
                .filter(source -> (source.name.toLowerCase(Locale.ROOT) + " ").startsWith(wanted))
                .toList();
        if (found.size() != 1) {
            throw Messages.unknownSource(
                    name, KNOWN.stream().map(JetSource::name).collect(Collectors.joining(", ")));
        }
        return found.get(0);
    }

    /** Returns where a position in Enceladus' frame, km, stands in this source's jet. */
    public Offset offset(Vector3D positionFixed) {
        Vector3D up = place.upFixed();
        Vector3D fromVent = positionFixed.subtract(Body.ENCELADUS.radius(), up);
        return new Offset(
                fromVent.getNorm(), Math.atan2(fromVent.crossProduct(up).getNorm(), fromVent.dotProduct(up)));
    }

    /**
     * A point as seen from a vent.
     *
     * @param distance km
     * @param angle from the jet's axis, rad
     */
    public record Offset(double distance, double angle) {
        public Offset {
            Messages.requireNotNegative("the distance from the source", distance);
            Messages.requireNotNegative("the angle from the jet's axis", angle);
        }
    }
}
