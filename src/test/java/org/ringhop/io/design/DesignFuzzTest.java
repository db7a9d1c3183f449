package org.ringhop.io.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ringhop.Fuzz;
import org.ringhop.spice.SpiceEphemeris;

class DesignFuzzTest {
    private static final String EVERY_KIND_OF_KEY = """
            format = 1
            model = "ephemeris"
            start = { body = "Titan", epoch = 2010-06-21T01:28:22, v_inf_km_s = 5.49, pump_deg = 119, crank_deg = 1 }
            goal = { kind = "orbit", period_days = [7, 9], max_flybys = 4 }
            [limits]
            min_altitude_km = { Titan = 1600, Rhea = 50 }
            safe_crossings_rs = [[2.347, 2.730], [2.917, inf]]
            [[flyby]]
            transfer = "outbound-inbound"
            resonance = "3:2"
            [[flyby]]
            period_days = 25
            crank_change_deg = 3
            """;

    @Test
    void anyDesignIsFlownOrRefused() throws IOException {
        Fuzz.file(
                "design.toml",
                path -> TourJson.of(DesignFile.read(path).fly(SpiceEphemeris.bundled())),
                Files.readString(Path.of("tours/table6.toml")),
                EVERY_KIND_OF_KEY);
    }
}
