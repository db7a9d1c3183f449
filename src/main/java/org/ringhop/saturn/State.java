package org.ringhop.saturn;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Where something is and how it moves, in ICRF axes. The centre is Saturn unless the holder says otherwise.
 *
 * @param position km
 * @param velocity km/s
 */
public record State(Epoch epoch, Vector3D position, Vector3D velocity) {
    /** Returns this state as seen from another of the same epoch. */
    public State relativeTo(State origin) {
        return new State(epoch, position.subtract(origin.position), velocity.subtract(origin.velocity));
    }

    /** Returns the state just after an impulse, km/s. */
    public State plusVelocity(Vector3D change) {
        return new State(epoch, position, velocity.add(change));
    }

    /** Returns the distance from the centre, km. */
    public double radius() {
        return position.getNorm();
    }

    /** Returns the speed, km/s. */
    public double speed() {
        return velocity.getNorm();
    }

    /** Returns the specific angular momentum, km2/s. */
    public Vector3D momentum() {
        return position.crossProduct(velocity);
    }

    /** Returns the angle of the velocity above the local horizontal, rad. */
    public double flightPathAngle() {
        return Math.atan2(position.dotProduct(velocity), momentum().getNorm());
    }

    /** Turns components along the velocity, the orbit's normal and velocity x normal into ICRF axes. */
    public Vector3D fromVnb(Vector3D vnb) {
        Vector3D along = velocity.normalize();
        Vector3D normal = momentum().normalize();
        return new Vector3D(vnb.getX(), along, vnb.getY(), normal, vnb.getZ(), along.crossProduct(normal));
    }

    /** The inverse of {@link #fromVnb}. */
    public Vector3D toVnb(Vector3D icrf) {
        Vector3D along = velocity.normalize();
        Vector3D normal = momentum().normalize();
        return new Vector3D(
                icrf.dotProduct(along), icrf.dotProduct(normal), icrf.dotProduct(along.crossProduct(normal)));
    }
}
