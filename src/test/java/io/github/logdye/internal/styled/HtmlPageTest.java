package io.github.logdye.internal.styled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.logdye.style.Color;
import io.github.logdye.style.Style;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlPageTest {
    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void everySlotIsReadableOnThePageAndEveryBackgroundUnderUnstyledText(String scheme) {
        for (int slot = 0; slot < 16; slot++) {
            for (String tokens : new String[] {"", "bg-", "inverse ", "inverse bg-"}) {
                assertThat(contrast(tokens + Color.slot(slot), scheme))
                        .as(tokens + Color.slot(slot))
                        .isGreaterThanOrEqualTo(4.5);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "black bg-yellow",
                "black bg-green",
                "white-bright bg-red",
                "white-bright bg-blue",
                "white-bright bg-black-bright",
                "blue bg-white-bright",
                "blue bg-black",
                "bg#ffeeaa",
                "bg#001133"
            })
    void textOnABackgroundIsReadableInBothSchemes(String tokens) {
        assertThat(contrast(tokens, "light")).isGreaterThanOrEqualTo(4.5);
        assertThat(contrast(tokens, "dark")).isGreaterThanOrEqualTo(4.5);
    }

    @Test
    void onlyThePageThatFollowsTheReaderAsksForTheSetting() {
        assertThat(HtmlPage.head("", "light dark", ""))
                .contains("color-scheme:light dark", "@media (prefers-color-scheme:dark){:root{--dye-page:#1c1c1c");
        assertThat(HtmlPage.head("", "dark", "")).doesNotContain("@media");
    }

    @Test
    void titleStaysText() {
        assertThat(HtmlPage.head("</title><b>", "dark", "p{margin:0}"))
                .contains("<title>&lt;/title&gt;&lt;b&gt;</title>", "p{margin:0}")
                .endsWith("<body>\n");
    }

    @Test
    void unknownSchemeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HtmlPage.head("", "sepia", ""))
                .withMessageContaining("sepia");
    }

    private static double contrast(String tokens, String scheme) {
        String page = HtmlPage.head("", scheme, "");
        String css = ";" + Css.of(Style.of(tokens)) + ";color:var(--dye-text,);background-color:var(--dye-page,)";
        double text = luminance(value(";color", css, page));
        double background = luminance(value(";background-color", css, page));
        return (Math.max(text, background) + 0.05) / (Math.min(text, background) + 0.05);
    }

    private static int value(String property, String css, String page) {
        Matcher declaration =
                Pattern.compile(property + ":(?:#(\\w{6})|var\\(([-a-z]+),)").matcher(css);
        assertThat(declaration.find()).as(property + " in " + css).isTrue();
        return declaration.group(1) != null
                ? Integer.parseInt(declaration.group(1), 16)
                : value(declaration.group(2), page, "");
    }

    private static double luminance(int rgb) {
        double[] weights = {0.0722, 0.7152, 0.2126};
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            double c = ((rgb >> (8 * i)) & 0xff) / 255.0;
            sum += weights[i] * (c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4));
        }
        return sum;
    }
}
