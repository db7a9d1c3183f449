package org.ringhop.encounter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ringhop.saturn.Body;
import org.ringhop.saturn.CoverageException;

class PassTest {
    private static final Vector3D RATE = new Vector3D(2e-4, -3e-4, 5e-4);

    /** A straight pass seen from a body that turns steadily. */
    private static PassPoint exact(double time) {
        Rotation attitude = new Rotation(RATE, RATE.getNorm() * time, RotationConvention.VECTOR_OPERATOR);
        Vector3D velocity = new Vector3D(-8, 0, 0);
        return new PassPoint(
                Body.DIONE,
                time,
                attitude.applyInverseTo(new Vector3D(0, 500, 430).add(time, velocity)),
                attitude.applyInverseTo(velocity),
                Optional.empty(),
                Optional.of(attitude),
                Optional.empty());
    }

    private static List<PassPoint> samples() {
        return IntStream.rangeClosed(-100, 100)
                .mapToObj(i -> exact(2 * i + 0.3 * Math.sin(i)))
                .toList();
    }

    @Test
    void interpolatesBetweenUnevenRows() {
        PassPoint point = new Pass(samples()).at(37.1);
        assertThat(point.positionBody().distance(exact(37.1).positionBody())).isLessThan(1e-6);
        assertThat(Rotation.distance(
                        point.attitude().orElseThrow(), exact(37.1).attitude().orElseThrow()))
                .isLessThan(1e-9);
    }

    @Test
    void findsTheRateWithOrWithoutTheAttitude() {
        Pass bare = new Pass(samples().stream()
                .map(p -> new PassPoint(p.moon(), p.time(), p.positionBody(), p.velocityBody()))
                .toList());
        for (double time : new double[] {bare.span().least(), -50, 0, 133.3}) {
            assertThat(new Pass(samples()).rateBody(time).distance(RATE)).isLessThan(1e-9);
            assertThat(bare.rateBody(time).distance(RATE)).isLessThan(1e-8);
        }
    }

    @Test
    void refusesWhatItCannotInterpolate() {
        assertThatThrownBy(() -> new Pass(samples()).at(300)).isInstanceOf(CoverageException.class);
        List<PassPoint> gapped =
                samples().stream().filter(p -> Math.abs(p.time()) > 50).toList();
        assertThatThrownBy(() -> new Pass(gapped)).hasMessageContaining("long gap");
        assertThatThrownBy(() -> new Pass(List.of(exact(0), exact(2), exact(1), exact(3))))
                .hasMessageContaining("in order");
    }
}
