package org.ringhop.saturn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.ringhop.conic.Orbit;
import org.ringhop.tour.Starts;

class OrekitStatesTest {
    private final Orbit orbit = Starts.A.orbit(Starts.ENGINE.ephemeris());

    @Test
    void orekitIntegratesAnOrbitToWhereKeplerPutsIt() {
        NumericalPropagator peer = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 1e5, 1e-12, 1e-12),
                new FrameAlignedProvider(OrekitStates.SATURN_ICRF));
        peer.setInitialState(new SpacecraftState(OrekitStates.orbit(orbit.state())));
        State end = OrekitStates.state(
                peer.propagate(orbit.state().epoch().plusDays(3).toOrekit()).getPVCoordinates());
        assertThat(end.position().distance(orbit.after(3 * Epoch.DAY).position()))
                .isLessThan(0.01);
    }

    @Test
    void saturnIsNeverTakenForTheEarth() {
        assertThatThrownBy(() -> OrekitStates.orbit(orbit.state()).getPosition(Frame.getRoot()))
                .hasMessageContaining("no place among");
    }
}
