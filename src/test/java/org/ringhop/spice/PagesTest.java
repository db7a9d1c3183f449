package org.ringhop.spice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;

class PagesTest {
    @Test
    void aRunOfDoublesCrossesPagesInEitherByteOrder() {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            ByteBuffer file = ByteBuffer.allocate(96).order(order);
            for (int word = 0; word < 12; word++) {
                file.putDouble(word);
            }
            double[] run = new double[7];
            new Pages(96, 5, index -> file.slice(32 * index, 32)).doublesAt(24, order, run);
            assertThat(run).containsExactly(3, 4, 5, 6, 7, 8, 9);
        }
    }
}
