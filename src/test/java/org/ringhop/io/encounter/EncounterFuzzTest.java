package org.ringhop.io.encounter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ringhop.Fuzz;
import org.ringhop.encounter.Atmosphere;
import org.ringhop.encounter.JetPlume;
import org.ringhop.encounter.JetSource;
import org.ringhop.encounter.Passes;
import org.ringhop.encounter.Spacecraft;
import org.ringhop.encounter.TitanDuty;
import org.ringhop.io.text.TomlWriter;
import org.ringhop.reconstruct.fit.AtmosphereFit;
import org.ringhop.reconstruct.fit.PlumeFit;
import org.ringhop.reconstruct.fit.TrendFit;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Interval;

class EncounterFuzzTest {
    /** One run serves every reader: the input's first character chooses which. */
    @Test
    void survivesFuzzing() {
        TomlWriter craft = new TomlWriter();
        SpacecraftFile.append(craft, Spacecraft.cassini());
        TomlWriter air = new TomlWriter();
        ModelFile.append(air, Atmosphere.SARANI);
        TomlWriter jets = new TomlWriter();
        ModelFile.append(jets, JetPlume.WANG_LEE);
        Fuzz.text(
                "encounter",
                text -> readAs(text.isEmpty() ? ' ' : text.charAt(0), text.isEmpty() ? "" : text.substring(1)),
                "s" + craft,
                "a" + air,
                "a[atmosphere]\ntable = [[900, 3e-9], [1000, 7e-10]]\n",
                "j" + jets,
                "g" + EncounterFilesTest.GEOMETRY,
                "qtime_s,q_w,q_x,q_y,q_z\n-5,1,0,0,0\n5,0.6,0.8,0,0\n",
                "d{\"peak_density_kg_m3\": 1e-9, \"peak_altitude_km\": 990, \"scale_height_km\": 60}",
                "tflyby,date,altitude_km,density_kg_m3\nA,2007-01-01,950,2e-9\nB,2008-01-01,990,1e-9\nC,2009-01-01,1050,3e-10\n",
                "pflyby,density_kg_m3,source,distance_km,angle_deg\nE3,5e-12,Cairo,273,14.8\nE5,9e-12,Cairo,200,9\n");
    }

    private static void readAs(char kind, String text) throws IOException {
        Path file = Files.writeString(Path.of("input"), text.replaceAll("\\p{Cs}", "?"));
        switch (kind) {
            case 's' -> new TitanDuty(SpacecraftFile.read(file), Atmosphere.SARANI);
            case 'a' -> ModelFile.readAtmosphere(file);
            case 'j' -> ModelFile.read(file, Body.ENCELADUS);
            case 'g' ->
                new GeometryFile(file, Optional.empty()).pass(Body.TITAN).rateBody(0);
            case 'q' -> AttitudeFile.read(file, Passes.EPOCH).history().apply(Passes.EPOCH);
            case 'd' -> AtmosphereFit.of(DensityFile.read(file, Body.TITAN), Interval.ALL);
            case 't' ->
                TrendFit.of(DensityFile.read(file, Body.TITAN), 1000, 60).model();
            default -> PlumeFit.strengthsAndWidths(DensityFile.readPlume(file), JetSource.KNOWN);
        }
    }
}
