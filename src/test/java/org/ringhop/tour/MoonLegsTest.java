package org.ringhop.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringhop.cli.Cli;
import org.ringhop.io.design.DesignFile;
import org.ringhop.saturn.State;
import org.ringhop.spice.SpiceEphemeris;

/** Leveraging legs, hops and dated legs, typed into a design file. */
@SuppressWarnings("NullAway.Init")
class MoonLegsTest {
    private static final String START = """
            format = 1
            model = "%s"
            [start]
            body = "Titan"
            epoch = "2040-01-01T00:00:00"
            v_inf_km_s = 1.46
            pump_deg = 110
            crank_deg = 0
            """;
    private static final String LEVERAGING = """
            [[flyby]]
            resonance = "2:3"
            leveraging = "periapsis"
            burn_rev = 2
            transfer = "outbound-inbound"
            arrival_v_inf_km_s = 1.4
            """;
    private static final String HOP = "[[flyby]]\npump_deg = 150\ncrank_deg = 0\nto = \"Rhea\"\n";
    private static final String GOAL = "[goal]\nkind = \"capture\"\nmoons = [\"Titan\", \"Rhea\"]\n";

    @TempDir
    Path folder;

    private Path design(String model, String rest) throws IOException {
        return Files.writeString(folder.resolve("design.toml"), START.formatted(model) + rest);
    }

    @Test
    void aLeveragingLegMeetsTheRealMoonToo() throws IOException {
        Tour tour = DesignFile.read(design("ephemeris", LEVERAGING)).fly(SpiceEphemeris.bundled());
        Leg leg = tour.lastFlyby().leg();
        State end = leg.arcs().get(1).end();
        State relative =
                end.relativeTo(SpiceEphemeris.bundled().state(tour.lastFlyby().body(), end.epoch()));
        assertThat(relative.radius()).isLessThan(0.01);
        assertThat(relative.speed()).isCloseTo(1.4, within(1e-6));
        assertThat(end.flightPathAngle()).isNegative();
    }

    @Test
    void aBurnIsHeldToItsLimits() throws IOException {
        Cli run = Cli.run(
                "tour",
                design("circular", LEVERAGING + "[limits]\nleg_delta_v_m_s = 1\n" + GOAL + "min_coast_days = 20"),
                "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("violations").findValuesAsText("limit")).containsExactly("delta_v", "delta_v");
        assertThat(run.err()).contains("no orbit insertion is counted");
    }

    @Test
    void aHopTakesNoTimeAndItsWholeOrbitMustClearTheRings() throws IOException {
        String limits = "[limits]\ndelta_v_m_s = 2000\nsafe_crossings_rs = [[8.7, inf]]\n";
        JsonNode tour = Cli.run("tour", design("circular", HOP + GOAL + limits), "--json")
                .json();
        assertThat(tour.get("flybys")).hasSize(1);
        assertThat(tour.get("days").asDouble()).isZero();
        assertThat(tour.get("delta_v_m_s")).isEqualTo(tour.get("insertion").get("delta_v_m_s"));
        assertThat(tour.get("violations").findValuesAsText("limit")).containsExactly("ring");
    }

    @Test
    void aFlybyOfAnotherMoonMakesTheLegBeforeItAHop() throws IOException {
        String flybys =
                HOP.replace("to = \"Rhea\"\n", "") + "[[flyby]]\nbody = \"Rhea\"\naltitude_km = 100\nb_plane_deg = 0\n";
        JsonNode tour = Cli.run("tour", design("circular", flybys), "--json").json();
        assertThat(tour.get("flybys").findValuesAsText("body")).containsExactly("Titan", "Rhea");
        assertThat(tour.get("flybys").get(1).get("direction").asText()).isEqualTo("inbound");
    }

    @Test
    void aDatedLegThatMissesIsCorrectedWithAWarning() throws IOException {
        String leg = "[[flyby]]\nresonance = \"1:1\"\ncrank_deg = 0\nleg_days = 15.95\n";
        Tour tour = DesignFile.read(design("ephemeris", leg)).fly(SpiceEphemeris.bundled());
        State end = tour.lastFlyby().leg().arcs().get(1).end();
        State moon = SpiceEphemeris.bundled().state(tour.lastFlyby().body(), end.epoch());
        assertThat(end.relativeTo(moon).radius()).isLessThan(0.01);
        assertThat(tour.warnings()).anyMatch(warning -> warning.contains("misses Titan"));
    }

    @Test
    void refusesLegsThatCannotBeFlown() throws IOException {
        assertThat(refusal("ephemeris", HOP)).contains("flyby 1", "leg_days");
        assertThat(refusal("circular", HOP + "leg_days = 3")).contains("no phasing");
        assertThat(refusal("circular", HOP.replace("150", "120"))).contains("does not come to Rhea");
        assertThat(refusal("circular", HOP.replace("crank_deg = 0", "crank_deg = 5")))
                .contains("plane");
        assertThat(refusal("circular", LEVERAGING.replace("2:3", "1:9"))).contains("no 1:9 leg");
        assertThat(refusal("circular", LEVERAGING.replace("burn_rev = 2", "burn_rev = 4")))
                .contains("burn_rev");
        assertThat(refusal("circular", LEVERAGING + "crank_deg = 0")).contains("crank_deg", "does not take");
        assertThat(refusal("circular", HOP + GOAL.replace("Titan", "Rhea"))).contains("twice in a row");
    }

    private String refusal(String model, String rest) throws IOException {
        return Cli.run("tour", design(model, rest)).refusal();
    }
}
