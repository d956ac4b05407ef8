package io.github.logdye;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.logdye.highlight.Pipeline;
import io.github.logdye.highlight.Ranges;
import io.github.logdye.pen.Pen;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** {@link Dye#role} outside a log. */
public class RoleDyeTest {
    private static final Dye OK = Dye.role("success");
    private static final Theme THEME = Theme.none()
            .with("success", Dye.of("cyan").prefix("+ "))
            .with("success@html", "#0550ae")
            .with("a", Dye.of("red").prefix("<").suffix(">"))
            .with("b", Dye.of("bold").suffix(Dye.of("blue").text("!")))
            .with("c", Dye.of("plain green").prefix(values -> "#"));

    /** Uses a role while it is loaded as the theme for roles. */
    public static final class SelfServingTheme implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.none().with("success", Dye.of().prefix(OK.apply("ok") + " "));
        }
    }

    @AfterEach
    void forgetTheTheme() {
        System.clearProperty("logdye.theme");
    }

    private static String onPen(StyledText text) {
        return screen(Pen.create().installTheme(THEME).text(text).print(Printer.ansi()));
    }

    /** Returns dyes within dyes. The same seed gives the same text, with the dyes that the function gives for a, b and c. */
    public static StyledText nested(Random random, Function<String, Dye> roles, int depth) {
        StyledText body = StyledText.EMPTY;
        for (int part = random.nextInt(3); part >= 0; part--) {
            boolean nests = depth > 0 && random.nextInt(3) > 0;
            body = body.append(nests ? nested(random, roles, depth - 1) : StyledText.of(part == 1 ? "x" : "y é"));
        }
        Dye dye = random.nextInt(4) == 0 ? Dye.of("yellow") : roles.apply("abc".charAt(random.nextInt(3)) + "");
        dye = random.nextInt(4) == 0 ? dye.underline() : dye;
        dye = random.nextInt(6) == 0 ? dye.prefix("(") : dye;
        return (random.nextInt(6) == 0 ? dye.suffix(")") : dye).text(body);
    }

    @Test
    void nestedRolesLookAsTheThemesOwnDyesWould() {
        for (int seed = 0; seed < 500; seed++) {
            assertThat(onPen(nested(new Random(seed), Dye::role, 3)))
                    .as("seed %d", seed)
                    .isEqualTo(onPen(nested(new Random(seed), THEME::dye, 3)));
        }
    }

    @Test
    void theTextIsBareButForTheDyesOwnAffixes() {
        System.setProperty("logdye.theme", "icons");

        assertThat(OK.text("paid")).hasToString("paid");
        assertThat(OK.prefix("> ").text("paid")).hasToString("> paid");
    }

    @Test
    void withNoThemeAtHandItTakesTheDefaultOrTheEnvironments() {
        Dye usual = Theme.of("default").dye("success");
        assertThat(OK.apply("paid")).isEqualTo(usual.apply("paid")).contains("\033[");
        assertThat(OK.bold().open()).isEqualTo(usual.bold().open());
        assertThat(OK.text("paid").ranges()).isEqualTo(usual.text("paid").ranges());

        System.setProperty("logdye.theme", "icons");
        Dye icon = Theme.of("icons").dye("success");
        assertThat(OK.bold().apply("paid")).isEqualTo(icon.bold().apply("paid"));
        assertThat(Dyes.red("is", OK.text("paid"))).isEqualTo(Dyes.red("is", icon.text("paid")));
        assertThat(OK.depth(ColorDepth.NONE).apply("paid")).isEqualTo("✓ paid");
    }

    @Test
    void aThemeMayUseARoleWhileItLoads() {
        System.setProperty("logdye.theme", SelfServingTheme.class.getName());

        assertThat(Dye.strip(OK.apply("paid"))).isEqualTo("ok paid");
    }

    @Test
    void aPenGivesItsThemeInEachFormatAndMeasuresTheAffixes() {
        Pen pen = Pen.create()
                .table(table -> table.row(OK.text("paid"), 1).row("open", 2))
                .installTheme(THEME);

        assertThat(pen).hasToString("+ paid  1\nopen    2");
        assertThat(pen.print(Printer.html())).contains("#0550ae\">+ paid</span>");
        assertThat(screen(Printer.ansi().print(pen.toStyledText()))).startsWith("«cyan»+ paid«»  1");
        assertThat(Pen.create().text("paid", OK).installTheme(THEME)).hasToString("+ paid");
    }

    @Test
    void aPipelineGivesItsTheme() {
        List<String> warnings = new ArrayList<>();
        Pipeline pipeline = Pipeline.empty()
                .theme(THEME)
                .warnings(warnings::add)
                .use(Ranges.matching(Pattern.compile("paid")), OK)
                .use(Ranges.matching(Pattern.compile("is")), Dye.role("sucess"));

        assertThat(screen(pipeline.print("is paid", Printer.ansi()))).isEqualTo("is «cyan»+ paid«»");
        assertThat(warnings).singleElement().asString().endsWith("Did you mean \"success\"?");
    }

    @Test
    void rolesSurviveLayoutAndDepth() {
        assertThat(onPen(OK.text("paid").padLeft(6))).isEqualTo("  «cyan»+ paid«»");
        assertThat(onPen(OK.text("paid in full").truncate(5))).isEqualTo("«cyan»+ paid…«»");
        assertThat(onPen(OK.text("paid up").wrap(4))).isEqualTo("«cyan»+ paid«»\n«cyan»up«»");
        assertThat(onPen(Dye.of("red").depth(ColorDepth.NONE).text(OK.text("paid"))))
                .isEqualTo("+ paid");
    }

    @Test
    void inAThemeItIsAnAlias() {
        Theme theme = THEME.with("paid", OK.bold()).with("success", "red");

        assertThat(theme.dye("paid")).isEqualTo(Dye.of("bold red").prefix("+ "));
    }

    @Test
    void theRoleCountsInEquality() {
        assertThat(Dye.role(" Success")).isEqualTo(OK).hasSameHashCodeAs(OK).isNotEqualTo(Dye.of());
        assertThat(OK.bold()).hasToString("Dye[success bold]");
        assertThat(OK.text("x"))
                .isEqualTo(Dye.role("success").text("x"))
                .hasSameHashCodeAs(Dye.role("success").text("x"))
                .isNotEqualTo(Dye.role("failure").text("x"));
    }

    @Test
    void aNameThatNoRoleCanHaveIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Dye.role(" ")).withMessageContaining("is not a name");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dye.role("success@html"))
                .withMessageContaining("Leave the format out");
    }
}
