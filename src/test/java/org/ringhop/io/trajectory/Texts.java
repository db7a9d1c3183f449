package org.ringhop.io.trajectory;

import static org.ringhop.dynamics.check.Flights.T57;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.ringhop.dynamics.Plan;
import org.ringhop.dynamics.Trajectory;
import org.ringhop.dynamics.check.Flights;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.State;
import org.ringhop.saturn.TimeSystem;
import org.ringhop.spice.Axes;
import org.ringhop.spice.NaifBody;
import org.ringhop.spice.SpiceEphemeris;

/** One flight past Titan, sampled hourly, in each format. */
final class Texts {
    static final Trajectory FLIGHT =
            Flights.PROPAGATOR.fly(Plan.to(T57, T57.epoch().plusDays(1.5))).trajectory();

    private static final double TILT = Math.toRadians(23.4392911111111);
    private static final String SPACED = "%s %s %s %s %s %s %s\n";

    private Texts() {}

    static String xyzv() {
        return lines(699, Axes.ECLIPTIC, Units.KM_S, SPACED, Texts::julian);
    }

    static String csv() {
        return table("epoch_tdb,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s", Units.KM_S, Epoch::tdb);
    }

    static String table(String header, Units units, Function<Epoch, String> time) {
        return header + "\n" + lines(699, Axes.ICRF, units, SPACED.replace(' ', ','), time);
    }

    static String oem() {
        return oem("SATURN", 699, "ICRF", TimeSystem.TDB);
    }

    static String oem(String centreName, int centre, String frame, TimeSystem scale) {
        Axes axes = frame.startsWith("ECLIP") ? Axes.ECLIPTIC : Axes.ICRF;
        return """
                CCSDS_OEM_VERS = 2.0
                CREATION_DATE = 2020-01-01T00:00:00
                ORIGINATOR = TEST
                META_START
                OBJECT_NAME = PROBE
                OBJECT_ID = PROBE
                CENTER_NAME = %s
                REF_FRAME = %s
                TIME_SYSTEM = %s
                START_TIME = %s
                STOP_TIME = %s
                META_STOP
                """.formatted(
                                centreName,
                                frame,
                                scale,
                                T57.epoch().iso(scale, 6),
                                FLIGHT.end().epoch().iso(scale, 6))
                + lines(centre, axes, Units.KM_S, SPACED, epoch -> epoch.iso(scale, 6));
    }

    static String oemXml() {
        String row = "<stateVector><EPOCH>%s</EPOCH><X units=\"km\">%s</X><Y>%s</Y><Z>%s</Z>"
                + "<X_DOT>%s</X_DOT><Y_DOT>%s</Y_DOT><Z_DOT>%s</Z_DOT></stateVector>\n";
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <oem id="CCSDS_OEM_VERS" version="2.0">
                <header><CREATION_DATE>2020-01-01T00:00:00</CREATION_DATE><ORIGINATOR>TEST</ORIGINATOR></header>
                <body><segment><metadata><OBJECT_NAME>PROBE</OBJECT_NAME><OBJECT_ID>1</OBJECT_ID>
                <CENTER_NAME>Saturn Barycenter</CENTER_NAME><REF_FRAME>ICRF</REF_FRAME><TIME_SYSTEM>TDB</TIME_SYSTEM>
                <START_TIME>2009-06-21T12:30:00</START_TIME><STOP_TIME>2009-06-23T00:30:00</STOP_TIME></metadata><data>
                """ + lines(6, Axes.ICRF, Units.KM_S, row, Epoch::tdb) + "</data></segment></body></oem>\n";
    }

    /** The older wording, comma-separated, with a column of TDB - UT. */
    static String horizonsRows() {
        return """
                Target body name: Probe (spacecraft) (-7)         {source: test}
                Center body name: Solar System Barycenter (0)     {source: DE431mx}
                Center-site name: BODY CENTER
                Output units    : KM-S
                Output type     : GEOMETRIC cartesian states
                Output format   : 2 (position and velocity)
                Reference frame : ICRF/J2000.0
                Coordinate systm: Ecliptic and Mean Equinox of Reference Epoch
                    JDTDB,  Calendar Date (TDB), delta-T,  X,  Y,  Z,  VX,  VY,  VZ,
                $$SOE
                """
                + lines(0, Axes.ECLIPTIC, Units.KM_S, "%s, A.D. 2009, 66.18, %s, %s, %s, %s, %s, %s,\n", Texts::julian)
                + "$$EOE\n";
    }

    /** The present wording, in labelled lines. */
    static String horizonsLines() {
        String row =
                "%s = A.D. 2009-Jun-21 00:00:00.0000 TDB\n X =%s Y =%s Z =%s\n VX=%s VY=%s VZ=%s\n LT= 1 RG= 2 RR= 3\n";
        return """
                Target body name: Probe (spacecraft) (-7)         {source: test}
                Center body name: Saturn (699)                    {source: sat441l}
                Center-site name: BODY CENTER
                Output units    : AU-D
                Output type     : GEOMETRIC cartesian states
                Output format   : 3 (position, velocity, LT, range, range-rate)
                Reference frame : Ecliptic of J2000.0
                JDTDB
                   X     Y     Z
                   VX    VY    VZ
                   LT    RG    RR
                $$SOE
                """ + lines(699, Axes.ECLIPTIC, Units.AU_D, row, Texts::julian) + "$$EOE\n";
    }

    static String julian(Epoch epoch) {
        return String.format(Locale.ROOT, "%.10f", epoch.julianDateTdb());
    }

    static List<State> about(int centre, double spacing) {
        Function<Epoch, State> origin = SpiceEphemeris.bundled().states(new NaifBody(centre));
        return Flights.every(spacing, FLIGHT).stream()
                .map(state -> state.relativeTo(origin.apply(state.epoch())))
                .toList();
    }

    static String lines(int centre, Axes axes, Units units, String format, Function<Epoch, String> time) {
        double length = units == Units.AU_D ? 149_597_870.7 : units == Units.M_S ? 0.001 : 1;
        double speed = units == Units.AU_D || units == Units.KM_D ? length / 86_400 : length;
        StringBuilder text = new StringBuilder();
        for (State state : about(centre, 3600)) {
            Stream<String> numbers =
                    Stream.concat(cells(state.position(), axes, length), cells(state.velocity(), axes, speed));
            text.append(format.formatted(
                    Stream.concat(Stream.of(time.apply(state.epoch())), numbers).toArray()));
        }
        return text.toString();
    }

    private static Stream<String> cells(Vector3D icrf, Axes axes, double unit) {
        double tilt = axes == Axes.ECLIPTIC ? TILT : 0;
        return Stream.of(
                        icrf.getX(),
                        Math.cos(tilt) * icrf.getY() + Math.sin(tilt) * icrf.getZ(),
                        Math.cos(tilt) * icrf.getZ() - Math.sin(tilt) * icrf.getY())
                .map(value -> String.format(Locale.ROOT, "%.15E", value / unit));
    }
}
