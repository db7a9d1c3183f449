package org.ringhop.encounter;

/**
 * The wheels' proportional and derivative controller, with its fourth-order filter (Wang and Lee, Eqs. 13 and 14).
 *
 * @param bandwidth the loop's natural frequency, rad/s
 * @param damping the loop's damping ratio
 * @param filterFrequency the natural frequency of each of the filter's two stages, rad/s
 * @param filterDamping the damping ratio of each stage
 */
public record WheelControl(double bandwidth, double damping, double filterFrequency, double filterDamping) {
    public static final WheelControl CASSINI = new WheelControl(2 * Math.PI * 0.0299, 0.4138, 2.34048, 0.4);

    public WheelControl {
        Messages.requirePositive("the controller's bandwidth", bandwidth);
        Messages.requirePositive("the controller's damping", damping);
        Messages.requirePositive("the filter's frequency", filterFrequency);
        Messages.requirePositive("the filter's damping", filterDamping);
    }
}
