package org.ringhop.encounter;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.saturn.Body;

/**
 * The spacecraft at one moment of a pass.
 *
 * @param time s from closest approach
 * @param positionBody from the moon's centre to the spacecraft, km
 * @param velocityBody the inertial velocity relative to the moon, km/s
 * @param positionFixed the position in the moon's IAU frame, km, where known
 * @param attitude where known: its {@code applyTo} turns body axes into ICRF axes
 * @param surroundings where known
 */
public record PassPoint(
        Body moon,
        double time,
        Vector3D positionBody,
        Vector3D velocityBody,
        Optional<Vector3D> positionFixed,
        Optional<Rotation> attitude,
        Optional<Surroundings> surroundings) {
    /** A point of which only the position and velocity in body axes are known. */
    public PassPoint(Body moon, double time, Vector3D positionBody, Vector3D velocityBody) {
        this(moon, time, positionBody, velocityBody, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Returns the distance from the moon's centre, km. */
    public double range() {
        return positionBody.getNorm();
    }

    /** Returns the height above the moon's mean radius, km. */
    public double altitude() {
        return range() - moon.radius();
    }

    /** Returns the speed relative to the moon, km/s. */
    public double speed() {
        return velocityBody.getNorm();
    }

    /** Returns the place under the spacecraft, where known. */
    public Optional<GroundPoint> ground() {
        return positionFixed.map(GroundPoint::under);
    }
}
