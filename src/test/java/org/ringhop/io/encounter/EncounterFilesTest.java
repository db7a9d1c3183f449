package org.ringhop.io.encounter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringhop.Shared;
import org.ringhop.encounter.Atmosphere;
import org.ringhop.encounter.DensityModel;
import org.ringhop.encounter.FlybyCase;
import org.ringhop.encounter.FlybyStudy;
import org.ringhop.encounter.GaussianPlume;
import org.ringhop.encounter.GroundPoint;
import org.ringhop.encounter.JetPlume;
import org.ringhop.encounter.Passes;
import org.ringhop.encounter.Spacecraft;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;

class EncounterFilesTest {
    static final String GEOMETRY = """
            time_s,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s
            -2,12,0,3600,-6,0,0
            0,0,0,3600,-6,0,0
            2,-12,0,3600,-6,0,0
            4,-24,0,3600,-6,0,0
            """;
    private static final String CASE = """
            body = "Titan"
            estimate = "density"
            geometry = "geometry.csv"
            telemetry = "telemetry.csv"
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aWrittenCaseReadsBackTheSame() {
        for (FlybyStudy study : List.of(
                FlybyStudy.of(Passes.at(Body.TITAN, 980, 5.9)),
                FlybyStudy.of(Passes.over(Body.ENCELADUS, GroundPoint.ofDegrees(-89, 147), 100, 6.5, 0)))) {
            FlybyCase written = study.toCase();
            FlybyCase read = CaseFile.read(CaseFile.write(folder, written, study.control()))
                    .flyby();
            assertThat(read.spacecraft()).isEqualTo(written.spacecraft());
            assertThat(read.closestApproach().orElseThrow().secondsSince(Passes.EPOCH))
                    .isCloseTo(0, within(1e-5));
            for (double time : new double[] {-200.3, 0, 7.7}) {
                Vector3D torque = written.torqueModel()
                        .at(written.pass().at(time), written.gasOrDefault())
                        .totalBody();
                assertThat(read.torqueModel()
                                .at(read.pass().at(time), read.gas().orElseThrow())
                                .totalBody()
                                .distance(torque))
                        .isLessThan(1e-8 * torque.getNorm());
                assertThat(read.pass().rateBody(time).distance(written.pass().rateBody(time)))
                        .isLessThan(1e-10);
            }
        }
    }

    @Test
    void aGeometryOfEpochsCountsFromItsClosestApproach() throws IOException {
        file("geometry.csv", """
                epoch_tdb,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s
                2010-172T01:00:06,-21,0,3600,-6,0,0
                2010-172T01:00:00,15,0,3600,-6,0,0
                2010-172T01:00:02,3,0,3600,-6,0,0
                2010-172T01:00:04,-9,0,3600,-6,0,0
                """);
        FlybyCase flyby = CaseFile.read(file("case.toml", CASE)).flyby();
        assertThat(flyby.closestApproach().orElseThrow().secondsSince(Epoch.parse("2010-06-21T01:00:02.5 TDB")))
                .isCloseTo(0, within(1e-6));
        assertThat(flyby.pass().at(1).positionBody().getX()).isCloseTo(-6, within(1e-5));
    }

    @Test
    void aProfileOfEpochsIsOneFlybyAndNamesMatchInAnyCase() throws IOException {
        String rows = "epoch_utc,altitude_km,density_kg_m3\n2010-06-21T01:00,1000,7e-10\n%s,1060,3e-10\n";
        assertThat(DensityFile.read(file("one.csv", rows.formatted("2010-06-21T01:02")), Body.TITAN))
                .hasSize(1);
        assertThat(DensityFile.read(file("two.csv", rows.formatted("2010-07-07T00:00")), Body.TITAN))
                .hasSize(2);
        Path named = file("named.csv", "flyby,altitude_km,density_kg_m3\nT5,1000,7e-10\nt5,1060,3e-10\n");
        assertThat(DensityFile.read(named, Body.TITAN)).hasSize(1);
    }

    @Test
    void aGeometryThatLostPartOfAVectorIsRefused() throws IOException {
        file(
                "geometry.csv",
                GEOMETRY.replace("vz_km_s", "vz_km_s,sun_x_km,sun_y_km").replace(",0\n", ",0,1e9,1e9\n"));
        assertThatThrownBy(() -> CaseFile.read(file("case.toml", CASE))).hasMessageContaining("sun_z_km");
    }

    @Test
    void aTableThatLostItsParentIsRefused() throws IOException {
        Path craft = file(
                "craft.toml",
                Files.readString(Path.of("tours/models/small-orbiter.toml")) + "\n[wheel_control]\ndamping = 0.7\n");
        assertThatThrownBy(() -> SpacecraftFile.read(craft)).hasMessageContaining("wheel_control");
        Path air = file("air.toml", "[atmosphere]\ntable = [[900, 4e-9], [1000, 8e-10]]\n[upper]\naltitude_km = 900\n");
        assertThatThrownBy(() -> ModelFile.readAtmosphere(air)).hasMessageContaining("upper");
    }

    @Test
    void everyKindOfModelReadsBack() throws IOException {
        file("levels.csv", "Density_kg_m3;Altitude_km\n2,5e-10;1100\n4,0e-9;900\n");
        Atmosphere table = ModelFile.readAtmosphere(file("air.toml", "[atmosphere]\ntable = \"levels.csv\"\n"));
        assertThat(table.nominal().at(1000)).isCloseTo(1e-9, withinPercentage(1e-9));
        assertThat(table.altitudes()).isEqualTo(new Interval(900, 1100));
        Path saved = folder.resolve("saved.toml");
        GaussianPlume plume = new GaussianPlume(GroundPoint.ofDegrees(-80, 20), 1e-10, Math.toRadians(12), 900);
        for (DensityModel model : List.of(table, Atmosphere.SARANI, JetPlume.WANG_LEE, plume)) {
            Body moon = model instanceof Atmosphere ? Body.TITAN : Body.ENCELADUS;
            ModelFile.write(saved, moon, model, "a test");
            assertThat(ModelFile.read(saved, moon)).isEqualTo(model);
            assertThatThrownBy(() -> ModelFile.read(saved, Body.RHEA)).hasMessageContaining("not of Rhea");
        }
    }

    @Test
    void aQuaternionTurnsBodyAxesIntoIcrf() throws IOException {
        Path quarterTurn = file("q.csv", "time_s,q_w,q_x,q_y,q_z\n10,0.70711,0,0,0.70711\n-10,-0.70711,0,0,-0.70711\n");
        Rotation rotation =
                AttitudeFile.read(quarterTurn, Passes.EPOCH).history().apply(Passes.EPOCH);
        assertThat(rotation.applyTo(Vector3D.PLUS_I).distance(Vector3D.PLUS_J)).isLessThan(1e-12);
    }

    @Test
    void aRowWithNoDensityIsSkippedAloud() throws IOException {
        List<String> warnings = new ArrayList<>();
        Path table =
                file("peaks.csv", "flyby,altitude_km,density_kg_m3\nT36,973,10.59e-10\nT37,999,\nT39,970,13.67e-10\n");
        assertThat(DensityFile.read(table, Body.TITAN, warnings::add))
                .extracting(flyby -> flyby.name())
                .containsExactly("T36", "T39");
        assertThat(warnings).singleElement().asString().contains("skipped 1");
    }

    @Test
    void faultsNameTheirPlace() throws IOException {
        Path good = file("case.toml", CASE);
        file("geometry.csv", GEOMETRY.replace("vz_km_s", "other"));
        assertThatThrownBy(() -> CaseFile.read(good)).hasMessageContainingAll("geometry.csv", "vz_km_s");
        file("geometry.csv", GEOMETRY.replace("3600", "1000"));
        assertThatThrownBy(() -> CaseFile.read(good)).hasMessageContainingAll("geometry.csv", "below the surface");
        Path bad = file("bad.toml", CASE + "[spacecraft]\ninertia_kg_m2 = [1, 1, 5]\n");
        assertThatThrownBy(() -> CaseFile.read(bad)).hasMessageContainingAll("bad.toml", "line 6", "inertia tensor");
    }

    @Test
    void theSharedCasesLoadAsTheyAre() {
        for (String name :
                List.of("dione-gravity", "enceladus-wheels", "titan-wheels", "enceladus-slewing", "titan-thrusters")) {
            FlybyCase flyby = CaseFile.read(Shared.file("telemetry/" + name + "/case.toml"))
                    .flyby();
            assertThat(flyby.pass().closest().time()).isZero();
            assertThat(flyby.pass().rateBody(50).getZ()).isCloseTo(name.endsWith("slewing") ? 5e-4 : 0, within(1e-7));
            assertThat(flyby.spacecraft().thrusters())
                    .isIn(List.of(), Spacecraft.cassini().thrusters());
        }
    }
}
