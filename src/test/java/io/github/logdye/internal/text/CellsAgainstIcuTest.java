package io.github.logdye.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.VersionInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsAgainstIcuTest {
    /** Random text draws evenly from these, so that rare kinds meet each other often. */
    private static final List<UnicodeSet> KINDS = Stream.of(
                    "[a-z0-9#\\ ]",
                    "[\\r\\n]",
                    "[:GCB=Control:]",
                    "[:GCB=Extend:]",
                    "[\\u200C\\uFE0E\\uFE0F\\u20E3\\uFF9E]",
                    "[:GCB=ZWJ:]",
                    "[:GCB=SpacingMark:]",
                    "[:GCB=Prepend:]",
                    "[:GCB=Regional_Indicator:]",
                    "[:GCB=L:]",
                    "[:GCB=V:]",
                    "[:GCB=T:]",
                    "[:GCB=LV:]",
                    "[:GCB=LVT:]",
                    "[:Extended_Pictographic:]",
                    "[:Emoji_Modifier:]",
                    "[:InCB=Consonant:]",
                    "[:InCB=Linker:]",
                    "[:Cs:]",
                    "[:Assigned:]")
            .map(pattern -> new UnicodeSet(pattern).freeze())
            .toList();

    private final BreakIterator icu = BreakIterator.getCharacterInstance(ULocale.ROOT);

    @Test
    void theTableHasIcusUnicodeVersion() {
        assertThat(VersionInfo.getInstance(UnicodeTable.VERSION)).isEqualTo(UCharacter.getUnicodeVersion());
    }

    @Test
    void everyCodePointHasTheWidthThatItsPropertiesGive() {
        UnicodeSet zero = new UnicodeSet("[[:Mn:][:Me:][:Cf:]]");
        UnicodeSet wide = new UnicodeSet("[[:ea=W:][:ea=F:][:Emoji_Presentation:]]").removeAll(zero);

        assertSameSet(codePoint -> Cells.width(Character.toString(codePoint)) == 0, zero);
        assertSameSet(codePoint -> Cells.width(Character.toString(codePoint)) == 2, wide);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            CONTROL,            [[:GCB=Control:][:GCB=CR:][:GCB=LF:]]
            EXTEND,             [:GCB=Extend:]
            ZWJ,                [:GCB=ZWJ:]
            SPACING_MARK,       [:GCB=SpacingMark:]
            PREPEND,            [:GCB=Prepend:]
            REGIONAL_INDICATOR, [:GCB=Regional_Indicator:]
            L,                  [:GCB=L:]
            V,                  [:GCB=V:]
            T,                  [:GCB=T:]
            LV,                 [:GCB=LV:]
            LVT,                [:GCB=LVT:]
            PICTOGRAPH,         [:Extended_Pictographic:]
            CONSONANT,          [:InCB=Consonant:]
            """)
    void everyCodePointHasIcusKind(String name, String pattern) throws ReflectiveOperationException {
        int kind = UnicodeTable.class.getDeclaredField(name).getInt(null);

        assertSameSet(
                codePoint -> (UnicodeTable.properties(codePoint) & UnicodeTable.KIND) == kind, new UnicodeSet(pattern));
    }

    @ParameterizedTest
    @CsvSource({"EMOJI, [:Emoji:]", "CONJUNCT_LINKER, [:InCB=Linker:]", "CONJUNCT_EXTEND, [:InCB=Extend:]"})
    void everyCodePointHasIcusFlag(String name, String pattern) throws ReflectiveOperationException {
        int flag = UnicodeTable.class.getDeclaredField(name).getInt(null);

        assertSameSet(codePoint -> (UnicodeTable.properties(codePoint) & flag) != 0, new UnicodeSet(pattern));
    }

    @Test
    void everyRecommendedEmojiIsOneClusterOfTwoCells() {
        Iterable<String> recommended = new UnicodeSet("[:RGI_Emoji:]");

        assertThat(recommended).hasSizeGreaterThan(3000).allSatisfy(emoji -> {
            assertThat(Cells.width(emoji)).as(hex(emoji)).isEqualTo(2);
            assertThat(Cells.clusterEnd(emoji, 0, emoji.length())).isEqualTo(emoji.length());
        });
    }

    @Test
    void clustersEndWhereIcusDo() {
        Random random = new Random(29);
        for (int round = 0; round < 50_000; round++) {
            String text = randomText(random);
            List<Integer> boundaries = new ArrayList<>(List.of(0));
            for (int i = 0; i < text.length(); ) {
                i = Cells.clusterEnd(text, i, text.length());
                boundaries.add(i);
            }
            assertThat(boundaries).as(() -> hex(text)).isEqualTo(icuBoundaries(text));
        }
    }

    @Test
    void aTextIsAsWideAsItsClusters() {
        Random random = new Random(5);
        for (int round = 0; round < 20_000; round++) {
            String text = randomText(random) + "a word" + randomText(random);
            List<Integer> boundaries = icuBoundaries(text);
            int cells = 0;
            for (int i = 1; i < boundaries.size(); i++) {
                cells += Cells.width(text.substring(boundaries.get(i - 1), boundaries.get(i)));
            }

            assertThat(Cells.width(text)).as(() -> hex(text)).isEqualTo(cells);
        }
    }

    @Test
    void cutsKeepTheMostWholeClustersThatFit() {
        Random random = new Random(11);
        for (int round = 0; round < 20_000; round++) {
            String text = randomText(random);
            int start = random.nextInt(text.length() / 2 + 1);
            int end = text.length() - random.nextInt(text.length() / 2 + 1);
            int cells = random.nextInt(8);
            TreeSet<Integer> cuts = new TreeSet<>();
            icuBoundaries(text.substring(start, end)).forEach(boundary -> cuts.add(start + boundary));
            for (int i = start; i < end; i++) {
                if (text.charAt(i) == '\n') {
                    cuts.add(i);
                }
            }

            assertThat(List.of(Cells.headEnd(text, start, end, cells), Cells.tailStart(text, start, end, cells)))
                    .as(() -> hex(text) + " from " + start + " to " + end + " in " + cells)
                    .containsExactly(
                            first(cuts.descendingSet(), cut -> Cells.width(text.substring(start, cut)) <= cells),
                            first(cuts, cut -> Cells.width(text.substring(cut, end)) <= cells));
        }
    }

    private static int first(Set<Integer> cuts, IntPredicate fits) {
        return cuts.stream().filter(fits::test).findFirst().orElseThrow();
    }

    private static void assertSameSet(IntPredicate actual, UnicodeSet expected) {
        expected.freeze();
        UnicodeSet wrong = new UnicodeSet();
        for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
            if (actual.test(codePoint) != expected.contains(codePoint)) {
                wrong.add(codePoint);
            }
        }
        assertThat(wrong.toPattern(true)).isEqualTo("[]");
    }

    private List<Integer> icuBoundaries(String text) {
        icu.setText(text);
        List<Integer> boundaries = new ArrayList<>();
        for (int i = icu.first(); i != BreakIterator.DONE; i = icu.next()) {
            boundaries.add(i);
        }
        return boundaries;
    }

    /** Each text uses a few kinds only, which makes the long sequences that the rules describe likely. */
    private static String randomText(Random random) {
        int[] kinds = random.ints(2 + random.nextInt(4), 0, KINDS.size()).toArray();
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(14); left > 0; left--) {
            UnicodeSet kind = KINDS.get(kinds[random.nextInt(kinds.length)]);
            text.appendCodePoint(kind.charAt(random.nextInt(kind.size())));
        }
        return text.toString();
    }

    private static String hex(String text) {
        return text.codePoints().mapToObj(Integer::toHexString).collect(Collectors.joining(" "));
    }
}
