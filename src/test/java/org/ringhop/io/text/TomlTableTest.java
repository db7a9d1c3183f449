package org.ringhop.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;

class TomlTableTest {
    private enum Kind {
        SOLAR_IMPACT
    }

    private static TomlTable parse(String text) {
        return TomlTable.parse(text, Path.of("dir", "d.toml"));
    }

    @Test
    void readsAsPeopleType() {
        TomlTable top = parse("""
                FORMAT = 1
                " Kind " = " Solar-Impact "
                [ Start ]
                  Body = Titan   # no quotes
                V_Inf = 5,49
                big = 1_000
                safe = TRUE
                path = 'sub\\a.csv'
                bands = [
                  [2.347, 2.73D0], # first
                  [2.917, Inf],
                ]
                low = { Titan = 1600, RHEA = 50 }
                [[flyby]]
                n = 1
                [[Flyby]]
                n = 2
                [[flyby]]
                n = 3
                """).requireFormat();
        TomlTable start = top.table("start");
        assertThat(top.get("kind").choice(Kind.class)).isEqualTo(Kind.SOLAR_IMPACT);
        assertThat(start.get("body").as(Body::moonNamed)).isEqualTo(Body.TITAN);
        assertThat(start.get("v_inf").positive()).isEqualTo(5.49);
        assertThat(start.get("big").number()).isEqualTo(1000);
        assertThat(start.get("safe").bool()).isTrue();
        assertThat(start.get("path").path()).isEqualTo(Path.of("dir", "sub", "a.csv"));
        assertThat(start.get("bands").list().stream().map(TomlValue::interval))
                .containsExactly(new Interval(2.347, 2.73), new Interval(2.917, Double.POSITIVE_INFINITY));
        assertThat(start.table("low").keys()).containsExactly("titan", "rhea");
        assertThat(top.tables("flyby").stream().map(flyby -> flyby.get("n").integer(1, 9)))
                .containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2010-06-21T01:28:22",
                "2010-06-21 01:28:22Z",
                "2010-06-21T03:28:22+02:00",
                "2010-172T01:28:22",
                "'2010-Jun-21 01:28:22'"
            })
    void readsEpochs(String value) {
        assertThat(parse("e = " + value).get("e").epoch().utc()).isEqualTo("2010-06-21T01:28:22.000");
    }

    @Test
    void readsALeapSecondAsATomlDate() {
        assertThat(parse("e = 2016-12-31T23:59:60.5Z").get("e").epoch().utc()).isEqualTo("2016-12-31T23:59:60.500");
    }

    @Test
    void namesTheLineAndKeyOnce() {
        TomlTable second = parse("n = \"\"\"\n[[flyby]]\"\"\"\n[[flyby]]\n[[flyby]]\naltitude = -1\nb = 'Io'")
                .tables("flyby")
                .get(1);
        String place = Path.of("dir", "d.toml") + ", line ";
        assertThatThrownBy(() -> second.allow("b", "altitude_km"))
                .hasMessage(place + "5, flyby[2].altitude: unknown key; did you mean altitude_km?");
        assertThatThrownBy(() -> second.get("crank")).hasMessage(place + "4, flyby[2]: crank is missing; add it");
        assertThatThrownBy(() -> second.locate(() -> second.get("b").as(Body::named)))
                .hasMessageStartingWith(place + "6, flyby[2].b: unknown body");
        assertThatThrownBy(() -> second.exactlyOne("altitude", "b")).hasMessageContaining("keep one");
    }

    @Test
    void refusesWhatIsAmbiguousOrBroken() {
        assertThatThrownBy(() -> parse("a = 1\nA = 2"))
                .hasMessageContaining("line 2, a: this key is also given on line 1");
        assertThatThrownBy(() -> parse("a = 1\nb = \"open")).hasMessageContaining("line 2: not valid TOML");
        assertThatThrownBy(() -> parse("a = 1,000").get("a").number()).hasMessageContaining("thousands");
        assertThatThrownBy(() -> parse("a = [1,5, 2,5]").get("a").interval()).hasMessageContaining("list of 2");
        assertThatThrownBy(() -> parse("a = nan").get("a").numberOrInfinity()).hasMessageContaining("not a finite");
        assertThatThrownBy(() -> parse("format = 2").requireFormat()).hasMessageContaining("format 2");
        assertThatThrownBy(() -> parse("a = " + "[".repeat(100_000))).hasMessageContaining("16 deep");
        assertThatThrownBy(() -> parse("a.".repeat(100_000) + "a = 1")).hasMessageContaining("16 deep");
    }

    @Test
    void readsBackWhatIsWritten() {
        List<Double> numbers = new Random(1)
                .longs(500)
                .mapToObj(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toList();
        String name = "a \"b\" \\ \n é # c";
        Vector3D vector = new Vector3D(1e-30, -2, 0.1 + 0.2);
        TomlTable top = parse(new TomlWriter()
                .comment("two\nlines")
                .put("name", name)
                .put("numbers", numbers)
                .arrayTable("t")
                .put("v", vector)
                .put("e", new Epoch(3.3e8))
                .put("m", Map.of(Body.RHEA, Interval.ALL))
                .toString());
        TomlTable table = top.tables("t").get(0);
        assertThat(top.get("name").string()).isEqualTo(name);
        assertThat(top.get("numbers").list().stream().map(TomlValue::number)).isEqualTo(numbers);
        assertThat(table.get("v").vector()).isEqualTo(vector);
        assertThat(table.get("e").epoch().tdbSeconds()).isBetween(3.3e8 - 1e-6, 3.3e8 + 1e-6);
        assertThat(table.table("m").get("Rhea").interval()).isEqualTo(Interval.ALL);
    }
}
