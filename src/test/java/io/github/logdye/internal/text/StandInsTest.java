package io.github.logdye.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandInsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            IBM437;       ✓ café │ 日本;   + café │ ????
            IBM866;       ✓ café Привет;   + cafe Привет
            windows-1252; ✓ “café” │ …;    + “café” | …
            windows-31j;  ✓ café 日本;     + cafe 日本
            US-ASCII;     “a” – b…;        "a" - b.
            US-ASCII;     cafe\u0301 a\u202Fb; cafe a b
            US-ASCII;     a≠b 한 😀;        a?b ?? ??
            US-ASCII;     ⚠️hot;           ! hot
            """)
    void whatACodePageLacksBecomesAsciiOfTheSameWidth(Charset charset, String text, String expected) {
        assertThat(StandIns.within(charset, text)).isEqualTo(expected);
        assertThat(Cells.width(expected)).isEqualTo(Cells.width(text));
    }
}
