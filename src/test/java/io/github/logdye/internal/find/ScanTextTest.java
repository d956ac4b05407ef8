package io.github.logdye.internal.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ScanTextTest {
    @Test
    void skippingEightBytesAtATimeStopsWhereOneAtATimeDoes() {
        for (char c = 0; c < 0x3100; c++) {
            for (int place = 0; place < 20; place++) {
                byte[] text = new byte[20 + ScanText.PADDING];
                Arrays.fill(text, 0, 20, (byte) 'a');
                text[place] = ScanText.of(c);
                assertThat(ScanText.skipWord(text, 0)).isEqualTo(ScanText.skip(text, 0, ScanText.WORD));
            }
        }
    }
}
