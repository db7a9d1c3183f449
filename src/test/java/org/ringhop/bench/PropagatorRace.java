package org.ringhop.bench;

import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.ringhop.dynamics.Cases;
import org.ringhop.dynamics.ForceModel;
import org.ringhop.dynamics.Forces;
import org.ringhop.dynamics.Gravity;
import org.ringhop.dynamics.OrekitPeer;
import org.ringhop.dynamics.Propagator;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;

/**
 * Three ways to fly one coast to the same final error, km. Each gets the loosest tolerance, on a ladder of four rungs
 * to a decade, at which it and the next two rungs all meet that error, so that none wins by a lucky cancellation.
 */
record PropagatorRace(ForceModel model, State start, Epoch end, double finalError) {
    Supplier<Vector3D> ringhop() {
        return tuned(tolerance -> {
            Propagator propagator = Cases.propagator(model).withTolerance(tolerance);
            return () -> propagator.state(start, end).position();
        });
    }

    Supplier<Vector3D> orekit() {
        return tuned(tolerance -> {
            OrekitPeer peer = new OrekitPeer(model, Cases.EPHEMERIS, tolerance);
            return () -> peer.state(start, end).position();
        });
    }

    /** Ringhop's forces in Hipparchus' Dormand-Prince 8(5,3), which shows what the integrator alone gains. */
    Supplier<Vector3D> hipparchus() {
        Gravity gravity = Forces.of(model, Cases.EPHEMERIS).gravity();
        OrdinaryDifferentialEquation motion = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 6;
            }

            @Override
            public double[] computeDerivatives(double time, double[] six) {
                double[] rates = {six[3], six[4], six[5], 0, 0, 0};
                gravity.acceleration(start.epoch().tdbSeconds() + time, six, rates, 3);
                return rates;
            }
        };
        double[] first = new double[6];
        System.arraycopy(start.position().toArray(), 0, first, 0, 3);
        System.arraycopy(start.velocity().toArray(), 0, first, 3, 3);
        return tuned(tolerance -> {
            DormandPrince853Integrator integrator =
                    new DormandPrince853Integrator(1e-6, 1e8, 1e-3 * tolerance, tolerance);
            return () -> {
                double[] last = integrator
                        .integrate(motion, new ODEState(0, first), end.secondsSince(start.epoch()))
                        .getPrimaryState();
                return new Vector3D(last[0], last[1], last[2]);
            };
        });
    }

    private Supplier<Vector3D> tuned(DoubleFunction<Supplier<Vector3D>> withTolerance) {
        Vector3D truth =
                Cases.propagator(model).withTolerance(1e-11).state(start, end).position();
        int met = 0;
        for (int rung = 16; rung <= 60; rung++) {
            double error = withTolerance.apply(tolerance(rung)).get().distance(truth);
            met = error <= finalError ? met + 1 : 0;
            if (met == 3) {
                return withTolerance.apply(tolerance(rung - 2));
            }
        }
        throw new IllegalStateException("no tolerance reaches " + finalError + " km");
    }

    private static double tolerance(int rung) {
        return Math.pow(10, -rung / 4.0);
    }
}
