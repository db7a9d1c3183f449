package org.ringhop.spice;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The inertial axes in which kernels and trajectory files may be given. As in SPICE, J2000 is taken for the ICRF. */
public enum Axes {
    ICRF("ICRF", 1, 0),

    /** The ecliptic and equinox of J2000, with the IAU 1976 obliquity that SPICE and Horizons use. */
    ECLIPTIC("ecliptic J2000", 17, 84_381.448);

    private final String label;
    private final int naifId;
    private final double cos;
    private final double sin;

    Axes(String label, int naifId, double tiltArcseconds) {
        this.label = label;
        this.naifId = naifId;
        this.cos = Math.cos(Math.toRadians(tiltArcseconds / 3600));
        this.sin = Math.sin(Math.toRadians(tiltArcseconds / 3600));
    }

    static Optional<Axes> ofNaifId(int id) {
        return id == ICRF.naifId ? Optional.of(ICRF) : id == ECLIPTIC.naifId ? Optional.of(ECLIPTIC) : Optional.empty();
    }

    /** Turns a vector in these axes into ICRF axes. */
    public Vector3D toIcrf(Vector3D vector) {
        double[] xyz = vector.toArray();
        toIcrf(xyz, 0);
        return new Vector3D(xyz);
    }

    void toIcrf(double[] xyz, int offset) {
        double y = xyz[offset + 1];
        double z = xyz[offset + 2];
        xyz[offset + 1] = cos * y - sin * z;
        xyz[offset + 2] = sin * y + cos * z;
    }

    @Override
    public String toString() {
        return label;
    }
}
