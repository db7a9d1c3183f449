package org.ringhop.search.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;
import org.ringhop.spice.SpiceEphemeris;

/** Flies the JSON of a tour again as a user would: with Orekit's Kepler propagation, and none of the engine. */
final class Reflight {
    private static final double GM = 37_931_206.897;
    private static final double DAY = 86_400;

    /** AUTOMATE's constants. */
    private record Constants(double orbit, double gm, double radius, double minAltitude) {}

    private static final Map<String, Constants> MOONS = Map.of(
            "Titan", new Constants(1_221_870, 8977.9, 2574.7, 1600),
            "Rhea", new Constants(527_108, 153.94, 763.8, 50),
            "Dione", new Constants(377_396, 73.110, 561.4, 50),
            "Tethys", new Constants(294_619, 41.209, 531.1, 50),
            "Enceladus", new Constants(237_948, 7.2094, 252.1, 25));

    private final BiFunction<String, Double, PVCoordinates> moons;
    private final Map<String, Constants> constants;

    private Reflight(BiFunction<String, Double, PVCoordinates> moons, Map<String, Constants> constants) {
        this.moons = moons;
        this.constants = constants;
    }

    static Reflight circular() {
        return new Reflight(
                (name, time) -> circle(name, time * Math.sqrt(GM / Math.pow(constants(name).orbit, 3))), MOONS);
    }

    static Reflight real(Epoch start) {
        Map<String, Constants> real = new HashMap<>();
        MOONS.forEach((name, given) -> real.put(
                name,
                new Constants(
                        given.orbit, Body.named(name).gm(), Body.named(name).radius(), given.minAltitude)));
        return new Reflight(
                (name, time) -> {
                    State state = SpiceEphemeris.bundled().state(Body.named(name), start.plusSeconds(time));
                    return new PVCoordinates(state.position(), state.velocity());
                },
                real);
    }

    private static Constants constants(String name) {
        return Objects.requireNonNull(MOONS.get(name));
    }

    private static PVCoordinates circle(String name, double longitude) {
        double radius = constants(name).orbit;
        return new PVCoordinates(
                new Vector3D(radius, new Vector3D(longitude, 0)),
                new Vector3D(Math.sqrt(GM / radius), new Vector3D(longitude + Math.PI / 2, 0)));
    }

    /** Checks every leg, turn and burn, and the total. Returns the worst miss, km. */
    double check(JsonNode tour, double startPumpDegrees, double startCrankDegrees) {
        JsonNode flybys = tour.get("flybys");
        double time = 0;
        double spent = 0;
        double worst = 0;
        Vector3D arriving = local(flybys.get(0).get("v_inf_km_s").asDouble(), startPumpDegrees, startCrankDegrees);
        for (int index = 0; index < flybys.size(); index++) {
            JsonNode flyby = flybys.get(index);
            JsonNode next = index + 1 < flybys.size() ? flybys.get(index + 1) : tour.get("insertion");
            String name = flyby.get("body").asText();
            String nextName = next.get("body").asText();
            Vector3D leaving = local(
                    flyby.get("v_inf_km_s").asDouble(),
                    flyby.get("pump_deg").asDouble(),
                    flyby.get("crank_deg").asDouble());
            checkTurn(name, arriving, leaving);
            PVCoordinates moon = moons.apply(name, time);
            PVCoordinates craft =
                    new PVCoordinates(moon.getPosition(), moon.getVelocity().add(fromLocal(moon, leaving)));
            double duration = flyby.get("leg_days").asDouble() * DAY;
            time += duration;
            if (duration == 0) {
                arriving = hop(craft, nextName, next.path("direction").asText("outbound"));
            } else {
                craft = fly(craft, flyby.get("burns"), duration);
                PVCoordinates there = moons.apply(nextName, time);
                worst = Math.max(worst, craft.getPosition().distance(there.getPosition()));
                arriving = toLocal(there, craft.getVelocity().subtract(there.getVelocity()));
            }
            assertThat(arriving.getNorm()).isCloseTo(next.get("v_inf_km_s").asDouble(), within(1e-5));
            for (JsonNode burn : flyby.get("burns")) {
                spent += vector(burn.get("vnb_m_s")).getNorm();
            }
        }
        Constants last =
                constants.getOrDefault(tour.get("insertion").get("body").asText(), constants("Titan"));
        double circular = last.gm / (last.radius + 100);
        double insertion = 1000 * (Math.sqrt(arriving.getNormSq() + 2 * circular) - Math.sqrt(circular));
        assertThat(tour.get("delta_v_m_s").asDouble()).isCloseTo(spent + insertion, within(0.01));
        assertThat(tour.get("days").asDouble()).isCloseTo(time / DAY, within(1e-6));
        assertThat(worst).isLessThan(1);
        return worst;
    }

    private void checkTurn(String name, Vector3D arriving, Vector3D leaving) {
        Constants moon = constants.getOrDefault(name, constants(name));
        double most = 2 * Math.asin(1 / (1 + (moon.radius + moon.minAltitude) * leaving.getNormSq() / moon.gm));
        assertThat(Vector3D.angle(arriving, leaving)).as("turn at %s", name).isLessThanOrEqualTo(most);
    }

    /** Returns v-infinity as (outward, forward, up). */
    private static Vector3D local(double speed, double pumpDegrees, double crankDegrees) {
        double pump = Math.toRadians(pumpDegrees);
        double crank = Math.toRadians(crankDegrees);
        return new Vector3D(Math.sin(pump) * Math.cos(crank), Math.cos(pump), -Math.sin(pump) * Math.sin(crank))
                .scalarMultiply(speed);
    }

    private static Vector3D fromLocal(PVCoordinates frame, Vector3D local) {
        Vector3D forward = frame.getVelocity().normalize();
        Vector3D up = frame.getMomentum().normalize();
        return new Vector3D(local.getX(), forward.crossProduct(up), local.getY(), forward, local.getZ(), up);
    }

    private static Vector3D toLocal(PVCoordinates frame, Vector3D vector) {
        return new Vector3D(
                vector.dotProduct(fromLocal(frame, Vector3D.PLUS_I)),
                vector.dotProduct(fromLocal(frame, Vector3D.PLUS_J)),
                vector.dotProduct(fromLocal(frame, Vector3D.PLUS_K)));
    }

    private static Vector3D hop(PVCoordinates craft, String to, String direction) {
        double radius = constants(to).orbit;
        double square = craft.getVelocity().getNormSq()
                + 2 * GM * (1 / radius - 1 / craft.getPosition().getNorm());
        double across = craft.getMomentum().getNorm() / radius;
        double radial = Math.sqrt(square - across * across);
        return new Vector3D(direction.equals("outbound") ? radial : -radial, across - Math.sqrt(GM / radius), 0);
    }

    private static PVCoordinates fly(PVCoordinates start, JsonNode burns, double duration) {
        PVCoordinates craft = start;
        double flown = 0;
        for (JsonNode burn : burns) {
            double time = burn.get("days_after_flyby").asDouble() * DAY;
            craft = coast(craft, time - flown);
            flown = time;
            Vector3D vnb = vector(burn.get("vnb_m_s")).scalarMultiply(1e-3);
            Vector3D change = fromLocal(craft, new Vector3D(vnb.getZ(), vnb.getX(), vnb.getY()));
            craft = new PVCoordinates(craft.getPosition(), craft.getVelocity().add(change));
        }
        return coast(craft, duration - flown);
    }

    private static PVCoordinates coast(PVCoordinates craft, double seconds) {
        return new CartesianOrbit(craft, Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, GM)
                .shiftedBy(seconds)
                .getPVCoordinates();
    }

    private static Vector3D vector(JsonNode node) {
        return new Vector3D(
                node.get(0).asDouble(), node.get(1).asDouble(), node.get(2).asDouble());
    }
}
