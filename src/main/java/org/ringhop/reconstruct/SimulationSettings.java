package org.ringhop.reconstruct;

import java.util.Optional;
import org.ringhop.encounter.Control;
import org.ringhop.encounter.Wheel;

/**
 * How a simulated spacecraft is held, and how well its telemetry is recorded. Each noise is white, and given as one
 * sigma.
 *
 * @param control if empty, the wheels where they can hold the attitude, and else the thrusters
 * @param step between rows, s
 * @param rateNoise rad/s
 * @param wheelNoise rad/s
 * @param wheelResolution the step to which wheel speeds are rounded, rad/s; 0 for none
 * @param errorNoise of the control errors, rad
 * @param dropFraction the chance that a row is lost
 * @param deadband the error at which thrusters fire, rad
 * @param pulseScatter of each pulse's impulse, as a fraction of it
 */
public record SimulationSettings(
        Optional<Control> control,
        double step,
        double rateNoise,
        double wheelNoise,
        double wheelResolution,
        double errorNoise,
        double dropFraction,
        double deadband,
        double pulseScatter) {

    public static final SimulationSettings DEFAULT =
            new SimulationSettings(Optional.empty(), 1, 5e-7, 0.1 * Wheel.RPM, 0, 5e-7, 0.02, 2e-3, 0.01);
}
