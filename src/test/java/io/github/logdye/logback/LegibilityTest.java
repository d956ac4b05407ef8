package io.github.logdye.logback;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Contrast;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the themes that use the terminal's colours do to read on any colour scheme. */
class LegibilityTest {
    @ParameterizedTest
    @ValueSource(strings = {"default", "badges", "icons"})
    void eachLabelIsAFixedPairWithTheContrastThatWcagAsksFor(String name) {
        assertThat(stylesOf(name))
                .filteredOn(style -> style.background() != null)
                .hasSizeGreaterThanOrEqualTo(4)
                .allSatisfy(label -> {
                    assertThat(List.of(
                                    label.foreground().index(),
                                    label.background().index()))
                            .allMatch(index -> index >= 16);
                    assertThat(Contrast.of(
                                    label.foreground().toRgb(),
                                    label.background().toRgb()))
                            .isGreaterThanOrEqualTo(4.5);
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {0x000000, 0x1e1e2e, 0x002b36, 0x282a36, 0xfdf6e3, 0xeff1f5, 0xffffff})
    void quietTextReadsOnDarkAndLightPages(int page) {
        Theme theme = Theme.of("default");

        assertThat(List.of("time", "logger", "thread", "key", "frame.library", "level.trace", "muted"))
                .map(role -> theme.dye(role).style().foreground())
                .allMatch(grey -> grey.index() >= 16 && Contrast.of(grey.toRgb(), page) >= 3);
    }

    @ParameterizedTest
    @CsvSource({
        "badges, level.trace, dim inverse",
        "badges, level.debug, inverse blue-bright",
        "badges, level.info, inverse green",
        "default, level.warn, inverse yellow",
        "default, level.error, bold inverse red-bright",
        "default, time, dim"
    })
    void atSixteenColoursNoSlotLiesOnAnotherAndNoneIsGrey(String theme, String role, String expected) {
        assertThat(atSixteenColors(Theme.of(theme).dye(role).style())).isEqualTo("«" + expected + "»x«»");
    }

    @ParameterizedTest
    @CsvSource({
        "black bg-yellow, black bg-yellow",
        "gray, black-bright",
        "bold red, bold red",
        "#ff0000 bg#0000ff, red-bright bg-blue",
        "#ffffff bg#000000, white-bright bg-black",
        "strong #cc0000, red"
    })
    void otherStylesAreLoweredColourByColour(String tokens, String expected) {
        assertThat(atSixteenColors(Style.of(tokens))).isEqualTo("«" + expected + "»x«»");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", textBlock = """
            %msg ⇒ GET «bold blue-bright»/a«» -> «green»200«» for «bold»Ada«»
            %cyan(%msg) ⇒ «cyan»GET «bold blue-bright»/a«cyan» -> «green»200«cyan» for Ada«»
            """)
    void emphasisNeverBrightensAColour(String pattern, String expected) {
        assertThat(Logs.styled(pattern, Logs.style("keyword", "''")).screen("GET {} -> {} for {}", "/a", 200, "Ada"))
                .isEqualTo(expected);
    }

    @Test
    void norThatOfARuleOrAStyledArgument() {
        Logs logs = Logs.styled("%msg", "<rule><word>Ada</word><dye>blue</dye></rule>");

        assertThat(logs.screen("{} {}", "Ada", Dye.role("success").text("paid")))
                .isEqualTo("«blue»Ada«» «green»paid«»");
    }

    @Test
    void aPageHasItsOwnGreyForQuietText() {
        assertThat(Printer.html().print(Theme.of("default").dye("time").text("x")))
                .isEqualTo(Printer.html().print(Dye.of("gray").text("x")));
    }

    private static String atSixteenColors(Style style) {
        return screen(Printer.ansi(ColorDepth.ANSI_16).print(StyledText.of("x", style)));
    }

    private static List<Style> stylesOf(String name) {
        Theme theme = Theme.of(name);
        List<Style> styles = new ArrayList<>();
        for (String role : theme.roles()) {
            theme.dye(role).text("x").ranges().forEach(range -> styles.add(range.style()));
        }
        return styles;
    }
}
