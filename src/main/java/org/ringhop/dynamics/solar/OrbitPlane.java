package org.ringhop.dynamics.solar;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How a swept orbit is tilted out of Saturn's orbit plane. Either way, the tilt leaves the angle between apoapsis and
 * the Sun-Saturn line as it was.
 *
 * @param inclination to Saturn's orbit, from 0 to less than pi/2 rad
 */
public record OrbitPlane(double inclination, Tilt tilt) {
    /** Saturn's own orbit plane. */
    public static final OrbitPlane FLAT = new OrbitPlane(0, Tilt.SUN_LINE);

    public OrbitPlane {
        if (!(inclination >= 0 && inclination < Math.PI / 2)) {
            throw Messages.inclinationOutOfRange(inclination);
        }
    }

    /** Returns the direction of apoapsis in the rotating frame. */
    Vector3D apoapsis(double longitude) {
        return new Vector3D(Math.cos(longitude), Vector3D.PLUS_I, Math.sin(longitude), across());
    }

    /** The inverse of {@link #apoapsis}, for a direction in the rotating frame that lies near the plane. */
    double longitude(Vector3D apoapsis) {
        return Math.atan2(apoapsis.dotProduct(across()), apoapsis.getX());
    }

    /** Returns the orbit's normal in the rotating frame. */
    Vector3D normal(double longitude) {
        Vector3D node = tilt == Tilt.SUN_LINE ? Vector3D.PLUS_I : apoapsis(longitude);
        return new Vector3D(
                Math.cos(inclination), Vector3D.PLUS_K, Math.sin(inclination), node.crossProduct(Vector3D.PLUS_K));
    }

    private Vector3D across() {
        return tilt == Tilt.SUN_LINE ? new Vector3D(0, Math.cos(inclination), Math.sin(inclination)) : Vector3D.PLUS_J;
    }

    /** The line of the ascending node. The two are the best and the worst case for lowering periapsis. */
    public enum Tilt {
        /** The Sun-Saturn line as it stands at apoapsis. The Sun then pulls within the orbit's plane. */
        SUN_LINE,
        /** The line of apsides. Apoapsis stays in Saturn's orbit plane, and part of the Sun's pull only tilts the orbit. */
        APSIDES
    }
}
