package org.ringhop.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringhop.encounter.Encounter;
import org.ringhop.encounter.FlybyCase;
import org.ringhop.encounter.FlybyStudy;
import org.ringhop.io.design.DesignFile;
import org.ringhop.io.encounter.DensityFile;
import org.ringhop.reconstruct.fit.AtmosphereFit;
import org.ringhop.reconstruct.fit.FlybyDensities;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Ephemeris;
import org.ringhop.saturn.Interval;
import org.ringhop.spice.SpiceEphemeris;
import org.ringhop.tour.Flyby;

/** The lines of Java in docs/reconstruction.md. */
class ManualExampleTest {
    @Test
    void predictsSimulatesReconstructsAndFits() {
        Ephemeris ephemeris = SpiceEphemeris.bundled();
        Flyby fourth = DesignFile.read(Path.of("tours/table6.toml"))
                .fly(ephemeris)
                .flybys()
                .get(3);
        FlybyCase flyby = FlybyStudy.of(Encounter.along(ephemeris, fourth.body(), fourth.hyperbola()))
                .toCase();
        Telemetry telemetry = new Simulator(flyby, SimulationSettings.DEFAULT).run(1);
        Reconstruction result = Reconstructor.reconstruct(flyby, telemetry, ReconstructionSettings.DEFAULT);
        Measurement peak = ((Reconstruction.Density) result.finding()).peak();

        List<FlybyDensities> peaks = DensityFile.read(Path.of("tours/densities/titan-peaks.csv"), Body.TITAN);
        AtmosphereFit air = AtmosphereFit.of(peaks, new Interval(0, 1100));

        assertThat(peak.value()).isCloseTo(7.56e-10, withinPercentage(3));
        assertThat(air.model().nominal().at(950)).isCloseTo(17.2e-10, withinPercentage(10));
    }
}
