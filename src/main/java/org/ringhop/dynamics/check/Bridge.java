package org.ringhop.dynamics.check;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.dynamics.Trajectory;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;

/**
 * The path from one sample to the next.
 *
 * @param pieces in the order of time; they leave a hole only where the path is deep inside Saturn
 * @param mismatch how far an integration from one sample misses the other, km
 */
record Bridge(List<Piece> pieces, double mismatch) {
    State state(Epoch epoch) {
        for (Piece piece : pieces) {
            if (!epoch.isBefore(piece.first.epoch()) && !piece.last.epoch().isBefore(epoch)) {
                return piece.state(epoch);
            }
        }
        throw Messages.insideSaturn(epoch);
    }

    /**
     * An integrated path, plus the cubic that has given offsets at its two ends.
     *
     * @param first the epoch at which the piece starts, and the offset from the path there
     */
    record Piece(Trajectory path, State first, State last) {
        /** Returns a piece that runs from one state to another. */
        static Piece bent(Trajectory path, State from, State to) {
            return new Piece(path, from.relativeTo(path.state(from.epoch())), to.relativeTo(path.state(to.epoch())));
        }

        static Piece whole(Trajectory path) {
            return bent(path, path.start(), path.end());
        }

        State state(Epoch epoch) {
            State flown = path.state(epoch);
            double span = last.epoch().secondsSince(first.epoch());
            if (span == 0) {
                return flown;
            }
            double s = epoch.secondsSince(first.epoch()) / span;
            double rest = 1 - s;
            Vector3D change = last.position().subtract(first.position());
            Vector3D position = new Vector3D(
                    s * s * (3 - 2 * s), change,
                    span * s * rest * rest, first.velocity(),
                    -span * s * s * rest, last.velocity());
            Vector3D velocity = new Vector3D(
                    6 * s * rest / span,
                    change,
                    rest * (1 - 3 * s),
                    first.velocity(),
                    s * (3 * s - 2),
                    last.velocity());
            return new State(
                    epoch,
                    flown.position().add(first.position()).add(position),
                    flown.velocity().add(velocity));
        }
    }
}
