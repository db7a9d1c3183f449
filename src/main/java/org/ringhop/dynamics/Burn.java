package org.ringhop.dynamics;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.saturn.State;

/**
 * A planned impulse.
 *
 * @param vnb km/s along the velocity, the orbit's normal and velocity x normal, all taken just before the burn
 */
public record Burn(Moment at, Vector3D vnb) {
    /** Makes the burn, from the state that reaches it. */
    Event.Impulse make(State before) {
        if (before.momentum().getNorm() == 0) {
            throw Messages.noBurnAxes(before.epoch());
        }
        return new Event.Impulse(before, before.fromVnb(vnb));
    }

    /** Finds the burn from the state that leaves it, for a run backward in time. */
    Event.Impulse undo(State after) {
        // In the axes before the burn, the velocity after it is (speed + v, n, b). That gives the speed, and the
        // position, which is square to the normal, gives the turn of those axes about the velocity after the burn.
        double along = Math.sqrt(after.velocity().getNormSq() - vnb.getY() * vnb.getY() - vnb.getZ() * vnb.getZ());
        Vector3D radial = after.position().normalize();
        double climb = radial.dotProduct(after.velocity());
        double inPlane = Math.hypot(along, vnb.getZ());
        double level = Math.sqrt(inPlane * inPlane - climb * climb);
        double speed = along - vnb.getX();
        if (!(speed > 0 && level > 0)) {
            throw Messages.cannotUndo(after.epoch());
        }
        Vector3D normalAfter = after.momentum().normalize();
        Vector3D levelAfter = normalAfter.crossProduct(radial);
        Vector3D levelBefore = new Vector3D(level, levelAfter, -vnb.getY(), normalAfter).normalize();
        double pathAngle = Math.atan2(climb, level) - Math.atan2(vnb.getZ(), along);
        Vector3D velocity = new Vector3D(speed * Math.sin(pathAngle), radial, speed * Math.cos(pathAngle), levelBefore);
        Event.Impulse impulse = make(new State(after.epoch(), after.position(), velocity));
        if (impulse.after().velocity().distance(after.velocity()) > 1e-9 * after.speed()) {
            throw Messages.cannotUndo(after.epoch());
        }
        return impulse;
    }
}
