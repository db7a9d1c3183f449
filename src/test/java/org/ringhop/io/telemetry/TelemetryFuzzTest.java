package org.ringhop.io.telemetry;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringhop.Fuzz;
import org.ringhop.encounter.DensityModel;
import org.ringhop.encounter.Estimate;
import org.ringhop.encounter.FlybyCase;
import org.ringhop.encounter.Spacecraft;
import org.ringhop.reconstruct.Flybys;
import org.ringhop.reconstruct.ReconstructionSettings;
import org.ringhop.reconstruct.Reconstructor;
import org.ringhop.saturn.Body;

class TelemetryFuzzTest {
    private static final FlybyCase FLYBY =
            Flybys.of(Estimate.GM, Spacecraft.cassini(), Flybys.pass(Body.DIONE, 100, 8, 30, 0), DensityModel.VACUUM);

    private static String table(String columns, String cells) {
        return IntStream.range(-11, 11)
                .mapToObj(time -> time + ",1e-7,0,0," + cells + "\n")
                .collect(Collectors.joining("", "time_s,rate_x_rad_s,rate_y_rad_s,rate_z_rad_s," + columns + "\n", ""));
    }

    @Test
    void anyTelemetryIsReconstructedOrRefused() {
        Fuzz.file(
                "telemetry.csv",
                file -> Reconstructor.reconstruct(
                        FLYBY, TelemetryFile.read(file, FLYBY).telemetry(), ReconstructionSettings.DEFAULT),
                table("wheel_1_rpm,wheel_2_rpm,wheel_4_rpm,error_x_rad,error_y_rad,error_z_rad", "9,-7,11,0,0,0"),
                table("on_y1_s,on_y2_s,on_y3_s,on_y4_s,on_z1_s,on_z2_s,on_z3_s,on_z4_s", "1,2,3,4,5,6,7,8"));
    }
}
