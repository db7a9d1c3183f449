package org.ringhop.refine;

import java.util.List;

/** Ends an attempt that can go no further. {@link Refiner} turns it into a result. */
final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Obstacle> obstacles;

    Stuck(List<Obstacle> obstacles) {
        super(obstacles.toString());
        this.obstacles = List.copyOf(obstacles);
    }

    List<Obstacle> obstacles() {
        return obstacles;
    }
}
