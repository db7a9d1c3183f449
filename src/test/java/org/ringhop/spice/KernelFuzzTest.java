package org.ringhop.spice;

import static org.ringhop.spice.KernelBuilder.join;
import static org.ringhop.spice.KernelBuilder.of;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ringhop.Fuzz;
import org.ringhop.saturn.Epoch;
import org.ringhop.saturn.Interval;
import org.ringhop.saturn.State;

class KernelFuzzTest {
    @Test
    void anyKernelIsReadOrRefused() {
        List<State> line = Stream.of(0, 1, 2, 4)
                .map(t -> new State(new Epoch(t), new Vector3D(t, 1, 2), Vector3D.PLUS_I))
                .toList();
        Fuzz.file(
                "kernel",
                KernelFuzzTest::read,
                List.of(
                        KernelBuilder.spk()
                                .still(-7, 6, 0, 9, 1, 2, 3)
                                .still(6, 699, 0, 9, 1, 2, 3)
                                .bytes(),
                        new KernelBuilder("SPK", ByteOrder.BIG_ENDIAN)
                                .add(0, 2, new int[] {-7, 699, 17, 3}, 1, 1, 1, 2, 3, 4, 5, 6, 0, 2, 8, 1)
                                .bytes(),
                        KernelBuilder.spk()
                                .sampled(-7, 699, 9, 3, line)
                                .sampled(-8, -7, 13, 2, line)
                                .bytes(),
                        KernelBuilder.spk()
                                .add(0, 1, new int[] {-7, 699, 1, 1}, join(ones(71), of(1, 1)))
                                .bytes(),
                        KernelBuilder.spk()
                                .add(0, 1, new int[] {-7, 699, 1, 21}, join(ones(20), of(3, 3, 3, 1, 3, 1)))
                                .bytes(),
                        CkAttitudeTest.turning(1, 3).bytes(),
                        CkAttitudeTest.CLOCK.getBytes(StandardCharsets.UTF_8)));
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** One run serves all three readers, since the first bytes say which a file is for. */
    private static void read(Path file) throws IOException {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        if (text.startsWith("KPL/")) {
            SpacecraftClock clock = ClockKernel.parse("clock", text).clockOf(-7000);
            clock.epoch(clock.ticks(new Epoch(1010)));
        } else if (text.startsWith("DAF/CK")) {
            CkAttitude attitude = CkAttitude.open(List.of(file), ClockKernel.parse("clock", CkAttitudeTest.CLOCK));
            attitude.find(new Epoch(1005));
            attitude.icrfToBody(new Epoch(1050));
        } else {
            List<SpkSegment> segments = SpkSegment.allOf(DafFile.open(file));
            SpiceEphemeris ephemeris = new SpiceEphemeris(segments);
            for (SpkSegment segment : segments) {
                for (double time :
                        of(segment.start(), new Interval(segment.start(), segment.end()).middle(), segment.end())) {
                    State state = ephemeris.state(new NaifBody(segment.target()), NaifBody.SATURN, new Epoch(time));
                    if (!Double.isFinite(state.radius() + state.speed())) {
                        throw new AssertionError("not finite: " + state);
                    }
                }
            }
        }
    }
}
