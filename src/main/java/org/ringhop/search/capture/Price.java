package org.ringhop.search.capture;

/**
 * What time and flybys are worth in delta-v: the multipliers of a Lagrangian relaxation of their limits.
 *
 * @param perSecond km/s for each s
 * @param perFlyby km/s
 */
record Price(double perSecond, double perFlyby) {
    double of(double deltaV, double duration, int flybys) {
        return deltaV + perSecond * duration + perFlyby * flybys;
    }

    double of(LegTable legs, int leg) {
        return of(legs.deltaV(leg), legs.duration(leg), 1);
    }
}
