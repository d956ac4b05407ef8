package io.github.logdye.pen;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.print.Printer;
import org.junit.jupiter.api.Test;

/** The calls that a newcomer tries before reading the manual. */
class FirstGuessesTest {
    private static String shown(Pen pen) {
        return screen(pen.print(Printer.ansi()));
    }

    @Test
    void theTextMayComeBeforeItsStyles() {
        assertThat(Pen.create().append("hello", "bold")).hasToString("hello");
        assertThat(shown(Pen.create().append("hello", "bold", "red"))).isEqualTo("«bold red»hello«»");
        assertThat(shown(Pen.create().block("a\nb", "red").amend("!", Dye.of("blue"))))
                .isEqualTo("«red»a«»\n«red»b«blue»!«»");
        assertThat(shown(Pen.create().text("a").prependLinesWith(" ", "bg-red").append(", ", "dim")))
                .isEqualTo("«bg-red» «»a«dim», «»");
        assertThat(shown(Pen.create().append("hello", "bold").removeFormatting()))
                .isEqualTo("hello");
        assertThat(Pen.create().append("hello\n", "bold").isAtStartOfLine()).isTrue();
    }

    @Test
    void aStyleFirstStaysTheStyleEvenIfItsThemeComesLater() {
        Theme later = Theme.none().with("mine", "blue").with("web@html", "red");

        assertThat(shown(Pen.create().append("red", "bold"))).isEqualTo("«red»bold«»");
        assertThat(shown(Pen.create().append("text", "bold").append("", "red"))).isEqualTo("boldred");
        assertThat(shown(
                        Pen.create().append("mine", "bold").append("web", "red").installTheme(later)))
                .isEqualTo("«blue»bold«»red");
        assertThat(shown(Pen.create().append("hello", "mine").installTheme(later)))
                .isEqualTo("«blue»hello«»");
    }

    @Test
    void whereNeitherIsAStyleTheFirstIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shown(Pen.create().append("blod", "hello")))
                .withMessageContaining("\"blod\": did you mean \"bold\"?");
    }

    @Test
    void aValueAloneNeedsNoStyle() {
        Pen pen = Pen.create()
                .append(1)
                .block("a\nb")
                .amend(Dye.of("red").text("!"))
                .prependLinesWith("> ")
                .amend("\nc");

        assertThat(shown(pen)).isEqualTo("> 1a\n>  b«red»!«»\n>  c");
    }

    @Test
    void aDyeKeepsThePensStyles() {
        Pen pen = Pen.create().red("a").text("b", "unknown");

        assertThat(screen(Printer.ansi().print(Dye.of("bold").text(pen)))).isEqualTo("«bold red»a«bold»b«»");
        assertThat(screen(Dye.of().prefix(() -> pen).apply("c"))).isEqualTo("«red»a«»bc");
    }

    @Test
    void aCustomStyleReadsThePropertyOfTheFormatThatIsPrinted() {
        Pen pen = Pen.create()
                .addStyle(
                        "accent",
                        (out, arguments) -> out.themed((inner, theme) ->
                                inner.text(arguments.get(0), String.valueOf(theme.property("accent")))))
                .style("accent", "a\nb")
                .installTheme(Theme.none().withProperty("accent", "bold"))
                .installTheme("ansi", Theme.none().withProperty("accent", "red"))
                .installTheme("html", Theme.none().withProperty("accent", "#d50000"));

        assertThat(shown(pen)).isEqualTo("«red»a«»\n«red»b«»");
        assertThat(pen.print(Printer.html())).contains("#d50000");
        assertThat(screen(Printer.ansi().print(pen.toStyledText()))).isEqualTo(shown(pen));
        assertThat(shown(pen.removeFormatting())).isEqualTo("a\nb");
    }

    @Test
    void aThemedLambdaThatFailsOrNeverEndsIsContained() {
        Pen failing = Pen.create().text("a").themed((out, theme) -> out.sp(-1));
        Pen endless = Pen.create()
                .addStyle("again", (out, arguments) -> out.themed((inner, theme) -> inner.style("again")))
                .style("again");

        assertThat(failing).hasToString("a[failed]");
        assertThatIllegalArgumentException().isThrownBy(() -> shown(failing));
        assertThatIllegalStateException().isThrownBy(() -> shown(endless)).withMessageContaining("500 levels");
        assertThatIllegalStateException().isThrownBy(endless::toStyledText).withMessageContaining("500 levels");
        assertThat(endless).hasToString("[failed]");
        assertThat(Dye.of().text(endless)).hasToString("[failed]");
    }
}
