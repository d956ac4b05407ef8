package io.github.logdye;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DyeTest {
    private static final Dye RED = Dye.of("red");

    @Test
    void applyJoinsValuesAndPutsAffixesInsideTheStyle() {
        assertThat(RED.prefix("<").suffix(">").apply("a", 1, null)).isEqualTo("\033[31m<a 1 null>\033[39m");
        assertThat(RED.prefix("<").suffix(">").apply("a")).isEqualTo("\033[31m<a>\033[39m");
        assertThat(screen(RED.apply((Object[]) null))).isEqualTo("«red»null«»");
    }

    @Test
    void noTextOrNoStyleGivesNoCodes() {
        assertThat(RED.apply("") + RED.apply() + Dye.of().apply("a")).isEqualTo("a");
    }

    @Test
    void textIsPlainUntilItIsPrinted() {
        StyledText text = RED.prefix("✓ ").text("paid", Dye.of("bold").apply("now"));

        assertThat(text).hasToString("✓ paid now");
        assertThat(screen(Printer.ansi().print(text))).isEqualTo("«red»✓ paid «bold red»now«»");
    }

    @ParameterizedTest
    @CsvSource({"TRUE_COLOR,«bold #ff0000»x«»", "ANSI_256,«bold xterm:196»x«»", "ANSI_16,«bold red-bright»x«»", "NONE,x"
    })
    void depthLowersEveryFormAndNestedColoursToo(ColorDepth depth, String shown) {
        Dye dye = Dye.of("bold #f00").depth(depth);

        assertThat(screen(dye.apply("x"))).isEqualTo(shown);
        assertThat(screen(dye.open() + "x" + dye.close())).isEqualTo(shown);
        assertThat(screen(Printer.ansi().print(dye.text("x")))).isEqualTo(shown);
        assertThat(screen(Dye.of("bold").depth(depth).apply(Dye.of("#f00").apply("x"))))
                .isEqualTo(shown);
    }

    @Test
    void plainAndDefaultOverrideTheOuterStyleAtAnyDepth() {
        Dye plain = Dye.of("plain").depth(ColorDepth.ANSI_16);

        assertThat(screen(
                        RED.bold().apply("a", plain.text("b"), Dye.of("default").text("c"))))
                .isEqualTo("«bold red»a «»b«bold red» «bold»c«»");
    }

    @Test
    void affixesAndFormatSeeTheArguments() {
        Dye dye = Dye.of()
                .prefix(values -> values.length + ":")
                .suffix(values -> RED.text(values[0]))
                .format(values -> values[1]);

        assertThat(screen(dye.apply("a", "b"))).isEqualTo("2:b«red»a«»");
        assertThat(screen(Dye.of().prefix(RED.text("<")).suffix(RED.text(">")).apply("a")))
                .isEqualTo("«red»<«»a«red»>«»");
    }

    @Test
    void aTypedFormatNamesWhatItTakes() {
        Dye twice = Dye.of().format(int.class, n -> 2 * n);

        assertThat(twice.apply(21)).isEqualTo("42");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> twice.apply("a", null))
                .withMessageContainingAll("[Integer]", "[String, null]");
    }

    @Test
    void derivingLeavesTheOriginalAsItWas() {
        assertThat(screen(RED.prefix("!").blue().with("bold").apply("x"))).isEqualTo("«bold blue»!x«»");
        assertThat(screen(RED.apply("x"))).isEqualTo("«red»x«»");
    }

    @Test
    void everyFluentCallAndShortcutEqualsTheTokenOfItsName() {
        assertThat(Arrays.stream(FluentStyles.class.getDeclaredMethods())
                        .filter(method -> method.getParameterCount() == 0))
                .hasSizeGreaterThan(35)
                .allSatisfy(method ->
                        assertThat(((Dye) method.invoke(Dye.of())).style()).isEqualTo(Style.of(method.getName())));
        assertThat(Arrays.stream(Dyes.class.getDeclaredMethods()).filter(method -> method.isVarArgs()))
                .hasSizeGreaterThan(20)
                .allSatisfy(method -> assertThat(method.invoke(null, (Object) new Object[] {"x"}))
                        .isEqualTo(Dye.of(method.getName()).apply("x")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\033[0m", "\033[m", "\033[22;39m", "\033[39;22;49m", "\033[0;39m"})
    void theOuterStyleReturnsAfterAnyKindOfClose(String close) {
        assertThat(screen(RED.dim().apply("a\033[1;34mb" + close + "c")))
                .isEqualTo("«dim red»a«bold dim blue»b«dim red»c«»");
    }

    @Test
    void aComponentOf39IsNotAClose() {
        assertThat(screen(RED.apply("39m\033[38;2;39;39;39ma\033[38;5;39mb")))
                .isEqualTo("«red»39m«#272727»a«xterm:39»b«»");
    }

    @Test
    void otherSequencesPassThroughApplyButNotText() {
        assertThat(RED.apply("\033[2Ka")).isEqualTo("\033[31m\033[2Ka\033[39m");
        assertThat(RED.text("\033[2Ka")).hasToString("a");
    }

    @Test
    void aBrokenSequenceDoesNotJoinTheTextAfterIt() {
        assertThat(screen(RED.suffix("done").apply("a\033["))).isEqualTo("«red»adone«»");
    }

    @Test
    void aTypedFormatWidensNumbersAsAJavaCallDoes() {
        Dye cents = Dye.of().format(long.class, value -> value + " ct");
        Dye ratio = Dye.of().format(double.class, Double.class, (part, all) -> part / all);

        assertThat(List.of(cents.text(7), cents.text((byte) 7), cents.text(7L)))
                .allMatch(text -> text.toString().equals("7 ct"));
        assertThat(ratio.text(1, 4f)).hasToString("0.25");
        assertThat(Dye.of().format(int.class, value -> value + 1).text((short) 1))
                .hasToString("2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cents.text(7.5))
                .withMessageContaining("[Long], but was given [Double]");
    }

    @Test
    void dyesWithTheSamePartsAreEqual() {
        Supplier<String> clock = () -> "now";
        Function<Long, String> price = cents -> cents + " ct";
        Supplier<Dye> made = () -> Dye.of("bold red").prefix("+").suffix(clock).format(long.class, price);
        Dye dye = made.get();

        assertThat(dye).isEqualTo(made.get()).hasSameHashCodeAs(made.get());
        assertThat(Dye.of().red().bold()).isEqualTo(Dye.of("bold", "red"));
        assertThat(Theme.none().with("mine", dye).dye("mine")).isEqualTo(dye);
        assertThat(List.of(
                        dye.italic(),
                        dye.prefix("-"),
                        dye.suffix(() -> "later"),
                        dye.format(long.class, cents -> "free"),
                        dye.depth(ColorDepth.ANSI_16)))
                .doesNotContain(dye);
    }
}
