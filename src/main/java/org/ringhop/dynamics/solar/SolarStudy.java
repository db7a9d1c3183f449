package org.ringhop.dynamics.solar;

import java.util.Optional;

/**
 * A sweep, with one particular orbit beside it.
 *
 * @param unburnt that orbit with no burn, if there is such an orbit
 * @param impacting that orbit with the least apoapsis burn for impact, if it comes back to Saturn
 */
public record SolarStudy(SolarSweep sweep, Optional<Descent> unburnt, Optional<Descent> impacting) {}
