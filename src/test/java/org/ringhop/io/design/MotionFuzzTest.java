package org.ringhop.io.design;

import org.junit.jupiter.api.Test;
import org.ringhop.Fuzz;
import org.ringhop.io.text.TomlTable;

class MotionFuzzTest {
    @Test
    void theTablesOfPropagateAndSolarAreReadOrRefused() {
        Fuzz.file("motion.toml", path -> MotionTables.check(TomlTable.read(path)), """
                [state]
                epoch = "2009-06-21T12:30:00 TDB"
                position_km = [-931640.8, 1138905.9, 404401.3]
                velocity_km_s = [-1.17, -2.6, -3.25]
                [forces]
                model = "sun"
                [[burn]]
                at = "apoapsis"
                vnb_m_s = [-10, 0, 0]
                [propagate]
                until = 2009-06-23T00:00:00Z
                tolerance = 1e-8
                [solar]
                period_days = [500, 900]
                period_step_days = 50
                inclinations_deg = [0, 20]
                tilt = "apsides"
                """);
    }
}
