package org.ringhop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropagateCommandTest {
    @TempDir
    Path folder;

    @Test
    void table7EndsInSaturnAndWritesItsFiles() throws IOException {
        Path oem = folder.resolve("t.oem");
        Path events = folder.resolve("events.csv");
        Cli run = Cli.run("propagate", "tours/table7.toml", "--json", "--oem", oem, "--events", events);
        JsonNode result = run.json();
        assertThat(run.status()).isZero();
        assertThat(result.at("/final/periapsis_rs").asDouble()).isCloseTo(0.8258, within(0.01));
        assertThat(result.get("events").findValuesAsText("kind"))
                .containsExactly("ring-crossing", "apoapsis", "burn", "impact");
        assertThat(result.at("/events/1/quadrant").asInt()).isEqualTo(3);
        assertThat(Files.readAllLines(oem)).filteredOn("META_START"::equals).hasSize(2);
        assertThat(Files.readAllLines(events)).hasSize(5);
    }

    @Test
    void startsFromTheOrbitThatLeavesTheLastFlyby() throws IOException {
        Path file = write(Files.readString(Path.of("tours/table6.toml")) + "\n[forces]\nmodel = \"kepler\"\n");
        JsonNode result = Cli.run("propagate", file, "--json").json();
        assertThat(result.get("ending").asText()).isEqualTo("impact");
        assertThat(result.get("left_out").asText()).isEqualTo("Titan");
        assertThat(result.at("/final/periapsis_rs").asDouble()).isCloseTo(0.994, within(0.002));
    }

    @Test
    void runsBackwardToAnEpochOrAnApsis() throws IOException {
        JsonNode toEpoch = Cli.run("propagate", t57("days = 2", "until = 2009-06-20T00:00:00Z"), "--json")
                .json();
        assertThat(toEpoch.at("/final/epoch_utc").asText()).isEqualTo("2009-06-20T00:00:00.000");
        JsonNode toApsis = Cli.run(
                        "propagate", t57("days = 2", "until = \"Periapsis\"\ndirection = \"backward\""), "--json")
                .json();
        assertThat(toApsis.get("days").asDouble()).isNegative();
        assertThat(toApsis.get("events").findValuesAsText("kind")).endsWith("periapsis");
    }

    @Test
    void anEscapeIsPrintedAndExitsOne() throws IOException {
        Path file = t57("days = 2", "until = \"apoapsis\"");
        Cli run = Cli.run("propagate", write(Files.readString(file).replace("-1.172376934", "-11.0")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("escape from Saturn");
    }

    @Test
    void badInputNamesItsKey() throws IOException {
        assertThat(refusal("days = 2", "days = 2\nuntil = \"apoapsis\"")).contains("days", "until");
        assertThat(refusal("days = 2", "until = \"perigee\"")).contains("until", "periapsis");
        assertThat(refusal("days = 2", "days = 2\ndirection = \"backward\"")).contains("direction");
        assertThat(refusal("days = 2", "days = 2\n[forces]\nmodel = \"j2\"")).contains("model", "kepler");
        assertThat(refusal("-1.172376934", "-1172.376934")).contains("velocity_km_s");
        assertThat(refusal("-931640.795257, 1138905.897630, 404401.307607", "15, 19, 7"))
                .contains("position_km", "inside Saturn");
        assertThat(refusal("2009-06-21", "1990-06-21")).contains("design.toml", "1990");
    }

    @Test
    void solarPrintsTheOwnOrbitAndWritesEveryOrbitOfTheSweep() throws IOException {
        Path file = write(Files.readString(Path.of("tours/table7.toml"))
                + "\n[solar]\nperiod_days = 957\norientation_step_deg = 15\ninclinations_deg = [0]\n");
        Path csv = folder.resolve("sweep.csv");
        JsonNode result = Cli.run("solar", file, "--json", "--csv", csv).json();
        assertThat(result.at("/orbit/periapsis_rs").asDouble()).isCloseTo(1.1439, within(0.01));
        // Table 7 gives 1.1439 RS with no burn, and 0.8258 RS with 10 m/s.
        assertThat(result.at("/orbit_with_least_burn/delta_v_m_s").asDouble()).isBetween(4.0, 4.6);
        assertThat(result.at("/rows/1/windows").findValuesAsText("quadrant")).containsExactly("1", "3");
        assertThat(Files.readAllLines(csv)).hasSize(1 + 2 * 24);
    }

    @Test
    void solarSaysWhenTheEphemerisEndsFirst() throws IOException {
        Cli run = Cli.run(
                "solar",
                write("[solar]\nepoch = \"2065-06-01\"\nperiapsis_rs = 9\nperiod_days = 900\ninclinations_deg = 0\n"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("72 of the 72 orbits run past the end of the ephemeris");
    }

    private String refusal(String old, String replacement) throws IOException {
        return Cli.run("propagate", t57(old, replacement)).refusal();
    }

    private Path t57(String old, String replacement) throws IOException {
        return write(Files.readString(Path.of("tours/t57.toml")).replace(old, replacement));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("design.toml"), text);
    }
}
