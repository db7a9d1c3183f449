package org.ringhop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringhop.Shared;
import org.ringhop.encounter.Estimate;
import org.ringhop.encounter.FlybyCase;
import org.ringhop.encounter.PassPoint;
import org.ringhop.io.encounter.CaseFile;
import org.ringhop.saturn.Epoch;

class FlybyCommandTest {
    private static final String TABLE_6 = "tours/table6.toml";

    @TempDir
    Path folder;

    private static JsonNode flown(String file, String body, String near, Object... more) {
        List<Object> arguments =
                new ArrayList<>(List.of("flyby", Shared.file(file), "--body", body, "--near", near, "--json"));
        arguments.addAll(List.of(more));
        return Cli.run(arguments.toArray()).json();
    }

    @Test
    void aDesignedFlybyReturnsTheModelsDensity() {
        JsonNode forecast = Cli.run("flyby", TABLE_6, "--number", 4, "--out", folder, "--json")
                .json();
        assertThat(forecast.at("/closest_approach/altitude_km").asDouble()).isCloseTo(1000, within(1e-6));
        assertThat(forecast.get("within_authority").asBoolean()).isTrue();
        Path file = folder.resolve("case.toml");
        assertThat(Cli.run("simulate", file).status()).isZero();
        Path profile = folder.resolve("profile.csv");
        Cli found = Cli.run("reconstruct", file, "--json", "--csv", profile);
        assertThat(found.json().get("peak_density_kg_m3").asDouble()).isCloseTo(7.56e-10, withinPercentage(3));
        assertThat(Cli.run("fit", "atmosphere", profile, "--json")
                        .json()
                        .get("scale_height_km")
                        .asDouble())
                .isCloseTo(60.86, withinPercentage(4));
    }

    @Test
    void itsOwnGeometryServesAsAnAttitude() {
        JsonNode law = Cli.run(
                        "flyby",
                        TABLE_6,
                        "--number",
                        2,
                        "--attitude",
                        "Nadir",
                        "--roll-deg",
                        25,
                        "--out",
                        folder,
                        "--json")
                .json();
        JsonNode table = Cli.run(
                        "flyby", TABLE_6, "--number", 2, "--attitude", folder.resolve("geometry.csv"), "--json")
                .json();
        for (String key : List.of("peak_torque_n_m", "peak_duty_percent")) {
            assertThat(table.get(key).asDouble()).isCloseTo(law.get(key).asDouble(), withinPercentage(0.1));
        }
    }

    @Test
    void aFlybyBeyondAuthorityIsPrintedAndExits1() throws IOException {
        Path design = Files.writeString(
                folder.resolve("low.toml"),
                Files.readString(Path.of(TABLE_6))
                        .replace("altitude_km = 1000\nb_plane", "altitude_km = 900\nb_plane"));
        Cli run = Cli.run("flyby", design, "--number", 7, "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("peak_duty_percent").asDouble()).isGreaterThan(100);
        assertThat(run.err()).contains("950 to 1100 km");
    }

    @Test
    void aFittedModelServesFlybyAndTour() throws IOException {
        Path air = folder.resolve("air.toml");
        JsonNode fit = Cli.run("fit", "atmosphere", "tours/densities/titan-peaks.csv", "--save", air, "--json")
                .json();
        JsonNode given = Cli.run("flyby", TABLE_6, "--number", 4, "--model", air, "--json")
                .json();
        assertThat(given.get("peak_density_kg_m3").asDouble())
                .isCloseTo(
                        fit.get("density_kg_m3").asDouble()
                                * Math.exp(-50 / fit.get("scale_height_km").asDouble()),
                        withinPercentage(1e-6));
        Path design = Files.writeString(
                folder.resolve("tour.toml"), "atmosphere = \"air.toml\"\n" + Files.readString(Path.of(TABLE_6)));
        assertThat(Cli.run("flyby", design, "--number", 4, "--json").json()).isEqualTo(given);
        assertThat(Cli.run("tour", design, "--json")
                        .json()
                        .at("/flybys/3/duty_percent")
                        .asDouble())
                .isCloseTo(given.get("peak_duty_percent").asDouble(), withinPercentage(0.1));
    }

    @Test
    void followsATrajectoryFile() {
        Path oem = folder.resolve("t57.oem");
        Cli.run("propagate", "tours/t57.toml", "--oem", oem);
        JsonNode approach = Cli.run("flyby", oem, "--body", "titan", "--near", "2009-06-22", "--json")
                .json()
                .get("closest_approach");
        assertThat(approach.get("altitude_km").asDouble()).isCloseTo(955.4, within(1.0));
        assertThat(approach.get("latitude_deg").asDouble())
                .as("Sarani's Table 1")
                .isCloseTo(-42, within(0.5));
    }

    @Test
    void refusesWhatItCannotDo() {
        assertThat(Cli.run("flyby", TABLE_6).refusal()).contains("--number");
        assertThat(Cli.run("flyby", TABLE_6, "--number", 8).refusal()).contains("1 to 7");
        assertThat(Cli.run("flyby", TABLE_6, "--number", 1, "--attitude", "rum").refusal())
                .contains("nadir");
        assertThat(Cli.run("flyby", TABLE_6, "--number", 1, "--step-s", 1e-4).refusal())
                .contains("rows");
        assertThat(Cli.run("flyby", TABLE_6, "--number", 1, "--model", "tours/models/e3-jets.toml")
                        .refusal())
                .contains("not of Titan");
        assertThat(Cli.run(
                                "flyby",
                                TABLE_6,
                                "--number",
                                1,
                                "--spacecraft",
                                "tours/models/small-orbiter.toml",
                                "--control",
                                "thrusters")
                        .refusal())
                .contains("no thrusters");
    }

    /** Wang and Lee's Tables 1 and 6. Their longitudes count from the older prime meridian, 3.5 degrees away. */
    @Test
    void flownPlumePassesMeetThePublishedPlacesAndPeaks() {
        JsonNode e3 = flown("data/flown/cassini-saturn_04y.xyzv", "Enceladus", "2008-03-12");
        assertThat(e3.at("/closest_approach/latitude_deg").asDouble()).isCloseTo(-20, within(0.5));
        assertThat(e3.at("/closest_approach/west_longitude_deg").asDouble()).isCloseTo(135 + 3.5, within(0.5));
        assertThat(e3.get("peak_density_kg_m3").asDouble()).isCloseTo(5.49e-12, withinPercentage(25));
        assertThat(e3.get("peak_density_time_s").asDouble()).isCloseTo(34, within(5.0));
        JsonNode e9 = flown("data/flown/cassini-saturn_06y.xyzv", "Enceladus", "2010-04-28");
        assertThat(e9.get("peak_density_kg_m3").asDouble()).isCloseTo(34.7e-12, withinPercentage(5.9));
    }

    @Test
    void e12HasItsFlownGeometryAndAttitude() {
        JsonNode json = flown(
                "data/spice/101119AP_SK_10323_10338.bsp",
                "Enceladus",
                "2010-11-30",
                "--attitude",
                Shared.file("data/spice/10334_10335ra.bc"),
                "--clock",
                Shared.file("data/spice/cas00172.tsc"),
                "--out",
                folder);
        assertThat(json.at("/closest_approach/distance_km").asDouble()).isCloseTo(296.8, within(0.1));
        assertThat(Epoch.parse(json.at("/closest_approach/epoch_utc").asText())
                        .secondsSince(Epoch.parse("2010-11-30T11:53:59")))
                .isCloseTo(0, within(1.0));
        FlybyCase flyby = CaseFile.read(folder).flyby();
        PassPoint closest = flyby.pass().at(0);
        assertThat(flyby.estimate()).isEqualTo(Estimate.GM);
        assertThat(closest.positionBody().normalize().distance(new Vector3D(-0.025, 0.964, -0.266)))
                .isLessThan(0.002);
        assertThat(Math.toDegrees(
                        Vector3D.angle(closest.surroundings().orElseThrow().sunBody(), Vector3D.MINUS_K)))
                .isCloseTo(4.8, within(0.05));
    }
}
