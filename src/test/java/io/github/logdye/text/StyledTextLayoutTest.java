package io.github.logdye.text;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StyledTextLayoutTest {
    private static String shown(StyledText text) {
        return screen(Printer.ansi(ColorDepth.ANSI_16).print(text));
    }

    @Test
    void wrappingBreaksAtSpacesAndKeepsStyles() {
        StyledText text = StyledText.of("one ").append(StyledText.of("two three", Style.of("red")));

        assertThat(shown(text.wrap(8))).isEqualTo("one «red»two«»\n«red»three«»");
        assertThat(text.wrap(13)).isEqualTo(text);
    }

    @Test
    void aWordThatIsTooWideStaysWhole() {
        assertThat(StyledText.of("see https://example.com/a now").wrap(10))
                .hasToString("see\nhttps://example.com/a\nnow");
    }

    @Test
    void wrappingCountsCells() {
        assertThat(StyledText.of("日本 語 e\u0301e\u0301 x").wrap(5)).hasToString("日本\n語 e\u0301e\u0301\nx");
    }

    @Test
    void aNoBreakSpaceHolds() {
        assertThat(StyledText.of("12\u00a0000 €").wrap(3)).hasToString("12\u00a0000\n€");
    }

    @Test
    void continuedRowsKeepTheLinesIndentationAndAddTheHangingOne() {
        assertThat(StyledText.of("a\r\n  one two three").wrap(12, 2)).hasToString("a\r\n  one two\n    three");
    }

    @Test
    void noBackgroundOrLinkShowsOnAddedSpaces() {
        Style style = Style.of("bg-blue").withLink("https://example.com");

        assertThat(StyledText.of("one two", style).wrap(6, 2).ranges())
                .containsExactly(new StyledText.Range(0, 3, style), new StyledText.Range(6, 9, style));
        assertThat(shown(StyledText.of("a\nbc", Style.of("underline")).padLeft(3)))
                .isEqualTo("  «underline»a«»\n «underline»bc«»");
    }

    @Test
    void paddingFillsEachLineInCells() {
        assertThat(StyledText.of("日\n\nabcde\n").padRight(4)).hasToString("日  \n    \nabcde\n");
        assertThat(StyledText.of("日").padLeft(3)).hasToString(" 日");
        assertThat(StyledText.EMPTY.padRight(2)).hasToString("  ");
    }

    @Test
    void truncationMarksTheCutAndHalvesNoCharacter() {
        assertThat(shown(StyledText.of("abcdef\nabcd", Style.of("red")).truncate(4)))
                .isEqualTo("«red»abc…«»\n«red»abcd«»");
        assertThat(StyledText.of("日本語").truncate(4)).hasToString("日…");
        assertThat(StyledText.of("🚀🚀").truncate(3, "")).hasToString("🚀");
        assertThat(StyledText.of("abcdef").truncate(2, "...")).hasToString("ab");
        assertThat(StyledText.of("abcdef").truncate(0)).hasToString("");
    }

    @Test
    void anImpossibleWidthIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StyledText.EMPTY.wrap(0))
                .withMessage("The width must be at least 1, but is 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StyledText.EMPTY.wrap(5, -1))
                .withMessageContaining("hanging indent");
        assertThatIllegalArgumentException().isThrownBy(() -> StyledText.EMPTY.padLeft(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> StyledText.EMPTY.truncate(-1));
    }

    @Test
    void theLargestWidthChangesNothing() {
        StyledText text = StyledText.of("  one two");

        assertThat(text.wrap(Integer.MAX_VALUE, Integer.MAX_VALUE)).isEqualTo(text);
        assertThat(text.truncate(Integer.MAX_VALUE)).isEqualTo(text);
    }

    @Test
    void wrappingKeepsEveryWordWithItsStyleAndOverflowsOnlyForOneWord() {
        List<String> pieces = List.of(" ", " ", "  ", "\n", "a", "word", "日本", "🚀", "e\u0301", "/a/long/path");
        List<Style> styles = List.of(Style.NONE, Style.of("red"), Style.of("underline bg-blue"));
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            StyledText text = StyledText.EMPTY;
            for (int i = random.nextInt(30); i > 0; i--) {
                text = text.append(
                        StyledText.of(pieces.get(random.nextInt(pieces.size())), styles.get(random.nextInt(3))));
            }
            int width = 1 + random.nextInt(30);

            StyledText wrapped = text.wrap(width, random.nextInt(6));

            assertThat(wrapped.toString().strip().split("\\s+"))
                    .isEqualTo(text.toString().strip().split("\\s+"));
            assertThat(stylesOfLetters(wrapped)).isEqualTo(stylesOfLetters(text));
            assertThat(wrapped.toString().lines())
                    .as("seed %d", seed)
                    .allMatch(line -> StyledText.of(line).width() <= width
                            || !line.strip().contains(" "));
        }
    }

    private static List<Style> stylesOfLetters(StyledText text) {
        List<Style> styles = new ArrayList<>();
        for (StyledText.Range range : text.ranges()) {
            text.toString()
                    .substring(range.start(), range.end())
                    .chars()
                    .filter(c -> c > ' ')
                    .forEach(c -> styles.add(range.style()));
        }
        return styles;
    }
}
