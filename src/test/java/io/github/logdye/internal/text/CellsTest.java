package io.github.logdye.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
    @ParameterizedTest(name = "{0} takes {2}")
    @CsvSource(textBlock = """
            a tab,                          9,                            1
            CRLF,                           D A,                          2
            a kanji,                        65E5,                         2
            a fullwidth letter,             FF21,                         2
            a halfwidth kana,               FF76,                         1
            a voiced halfwidth kana,        FF76 FF9E,                    2
            an ambiguous letter,            3B1,                          1
            a letter with an accent,        65 301,                       1
            marks without a letter,         301 302,                      0
            a zero-width space,             200B,                         0
            a Hangul syllable in jamo,      1112 1161 11AB,               2
            a Devanagari conjunct,          915 94D 937 93F,              1
            a number sign and its digit,    600 31,                       1
            an emoji,                       1F680,                        2
            a heart as text,                2764,                         1
            a heart as emoji,               2764 FE0F,                    2
            a letter with VS16,             61 FE0F,                      1
            a keycap,                       31 FE0F 20E3,                 2
            a keycap without VS16,          23 20E3,                      2
            a flag,                         1F1EF 1F1F5,                  2
            a flag of tags,                 1F3F4 E0067 E0062 E007F,      2
            a narrow hand with a skin tone, 261D 1F3FD,                   2
            a family,                       1F468 200D 1F469 200D 1F467,  2
            two narrow emoji joined,        1F441 200D 1F5E8,             2
            a lone high surrogate,          D83D,                         1
            a lone low surrogate,           DE80,                         1
            """)
    void oneClusterTakesItsCells(String name, String codePoints, int cells) {
        StringBuilder text = new StringBuilder();
        Arrays.stream(codePoints.split(" ")).forEach(hex -> text.appendCodePoint(Integer.parseInt(hex, 16)));

        assertThat(Cells.width(text)).as(name).isEqualTo(cells);
        assertThat(Cells.clusterEnd(text, 0, text.length())).as(name).isEqualTo(text.length());
    }

    @Test
    void asciiIsMeasuredAndCutAsSubstringWould() {
        StringBuilder ascii = new StringBuilder("a\r\nb");
        for (char c = 0; c < 0x80; c++) {
            ascii.append(c);
        }
        int length = ascii.length();

        assertThat(Cells.width(ascii)).isEqualTo(length);
        for (int cells = 0; cells <= length; cells++) {
            assertThat(Cells.headEnd(ascii, 0, length, cells)).isEqualTo(cells);
            assertThat(Cells.tailStart(ascii, 0, length, cells)).isEqualTo(length - cells);
        }
    }

    @Test
    void aRangeThatEndsInsideASurrogatePairSeesALoneSurrogate() {
        assertThat(Cells.width("🚀", 0, 1)).isEqualTo(1);
        assertThat(Cells.clusterEnd("🚀", 0, 1)).isEqualTo(1);
    }

    @Test
    void anEmptyRangeHasNoWidthAndNoCluster() {
        assertThat(Cells.width("日本", 1, 1)).isZero();
        assertThat(Cells.clusterEnd("日本", 1, 1)).isEqualTo(1);
    }

    @Test
    void extremeLimitsKeepEverythingOrNothing() {
        assertThat(Cells.headEnd("ab日本", 1, 4, Integer.MAX_VALUE)).isEqualTo(4);
        assertThat(Cells.tailStart("ab日本", 1, 4, Integer.MAX_VALUE)).isEqualTo(1);
        assertThat(Cells.headEnd("ab日本", 1, 4, -1)).isEqualTo(1);
        assertThat(Cells.tailStart("ab日本", 1, 4, -1)).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"301, 0", "1F1E6, 1000000", "200D, 0", "94D, 0", "1100, 2", "600, 0"})
    void aMillionRepeatsAreReadOnlyAFewTimesEach(String codePoint, int cells) {
        var text = new CountedText(
                Character.toString(Integer.parseInt(codePoint, 16)).repeat(1_000_000));

        assertThat(Cells.width(text)).isEqualTo(cells);
        assertThat(Cells.headEnd(text, 0, text.length(), cells)).isEqualTo(text.length());
        assertThat(Cells.width(text, Cells.tailStart(text, 0, text.length(), 1), text.length()))
                .isZero();
        assertThat(text.reads).isLessThan(10L * text.length());
    }

    @Test
    void onlyTextBeyondAsciiLoadsTheTable() throws Exception {
        List<String> loaded = new ArrayList<>();
        URL classes = Cells.class.getProtectionDomain().getCodeSource().getLocation();
        try (var loader = new URLClassLoader(new URL[] {classes}, null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
            }
        }) {
            Class<?> cells = loader.loadClass(Cells.class.getName());
            cells.getMethod("width", CharSequence.class).invoke(null, "plain");
            cells.getMethod("clusterEnd", CharSequence.class, int.class, int.class)
                    .invoke(null, "plain", 0, 5);
            for (String cut : List.of("headEnd", "tailStart")) {
                cells.getMethod(cut, CharSequence.class, int.class, int.class, int.class)
                        .invoke(null, "plain", 0, 5, 3);
            }
            assertThat(loaded).doesNotContain(UnicodeTable.class.getName());

            cells.getMethod("width", CharSequence.class).invoke(null, "日");
            assertThat(loaded).contains(UnicodeTable.class.getName());
        }
    }

    private static final class CountedText implements CharSequence {
        private final String text;
        private long reads;

        CountedText(String text) {
            this.text = text;
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            reads++;
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            reads += end - start;
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            reads += text.length();
            return text;
        }
    }
}
