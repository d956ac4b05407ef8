package io.github.logdye.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.logdye.style.Color;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText.Range;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StyledTextTest {
    private static final int LENGTH = 60;

    @Provide
    Arbitrary<List<Range>> ranges() {
        Arbitrary<Style> styles = Arbitraries.oneOf(
                Arbitraries.of("bold", "dim", "bg-red", "bg-blue", "plain", "default", "")
                        .map(Style::of),
                Arbitraries.integers().between(0, 255).map(index -> Style.NONE.withForeground(Color.indexed(index))),
                Arbitraries.of("a:", "b:").map(Style.NONE::withLink));
        Arbitrary<Range> range = Combinators.combine(
                        Arbitraries.integers().between(0, LENGTH),
                        Arbitraries.integers().between(0, LENGTH),
                        styles)
                .as((start, length, style) -> new Range(start, start + length, style));
        Arbitrary<Range> unlinked = range.filter(any -> any.style().link() == null);
        // One link makes the merge leave its stack for its tree, and so does the deep crossing in the longest lists.
        return Arbitraries.oneOf(
                range.list().ofMaxSize(12),
                range.list().ofMinSize(200).ofMaxSize(300),
                unlinked.list().ofMaxSize(12),
                unlinked.list().ofMinSize(40).ofMaxSize(60),
                unlinked.list().ofMinSize(200).ofMaxSize(300));
    }

    @Property(seed = "1", tries = 1000)
    void eachCharacterGetsItsRangesLayeredFromTheLastToEnd(@ForAll("ranges") List<Range> ranges) {
        List<Range> outerFirst = ranges.stream()
                .sorted(Comparator.comparingInt((Range range) -> -Math.min(range.end(), LENGTH))
                        .thenComparingInt(Range::start))
                .toList();
        Style[] expected = new Style[LENGTH];
        Arrays.fill(expected, Style.NONE);
        Style[] actual = expected.clone();
        for (Range range : outerFirst) {
            for (int i = range.start(); i < Math.min(range.end(), LENGTH); i++) {
                expected[i] = range.style().over(expected[i]);
            }
        }
        List<Range> merged = StyledText.of("x".repeat(LENGTH), ranges).ranges();
        merged.forEach(range -> Arrays.fill(actual, range.start(), range.end(), range.style()));

        assertThat(actual).isEqualTo(expected);
        assertThat(merged).isSortedAccordingTo(Comparator.comparingInt(Range::start));
    }

    @Test
    void veryManyRangesMayAllCrossEachOther() {
        int count = 100_000;
        List<Range> stairs = IntStream.range(0, count)
                .mapToObj(i -> new Range(i, count + i, Style.NONE.withForeground(Color.slot(i % 16))))
                .toList();

        List<Range> merged = StyledText.of("x".repeat(2 * count), stairs).ranges();

        assertThat(merged)
                .hasSize(count)
                .startsWith(new Range(0, count, Style.of("black")), new Range(count, count + 1, Style.of("red")));
    }

    @Test
    void aReversedRangeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Range(3, 2, Style.NONE))
                .withMessageContaining("from 3 to 2");
    }

    @ParameterizedTest
    @CsvSource({
        "38:2::1:2:3,#010203",
        "38:2:1:2:3;1,bold #010203",
        "48:5:9,bg-xterm:9",
        "4:3,underline",
        "4;4:0;1,bold",
        "58;5;1;3,italic",
        "38;5;999;1,bold",
        "1;;91,red-bright",
        "1;38;2;1,bold"
    })
    void parseReadsEveryFormOfSgr(String parameters, String style) {
        assertThat(StyledText.parse("\033[" + parameters + "mx")).isEqualTo(StyledText.of("x", Style.of(style)));
    }

    @Test
    void appendJoinsEqualStylesAndWidthIsTheWidestLine() {
        Style red = Style.of("red");
        StyledText text = StyledText.of("a\n", red).append(StyledText.of("日本", red));

        assertThat(text).isEqualTo(StyledText.of("a\n日本", red));
        assertThat(text.width()).isEqualTo(4);
    }
}
