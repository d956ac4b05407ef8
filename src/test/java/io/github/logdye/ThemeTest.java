package io.github.logdye;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.logdye.style.Style;
import org.junit.jupiter.api.Test;

class ThemeTest {
    private static final Theme BASE = Theme.none().with("number", "cyan").with("key", "dim");

    private static Style style(Theme theme, String role) {
        return theme.dye(role).style();
    }

    @Test
    void aDottedRoleFallsBackToItsParentInAnyLetterCase() {
        Theme theme = BASE.with("Key.UserId", "red");

        assertThat(style(theme, "KEY.other.deeper")).hasToString("dim");
        assertThat(style(theme, " key.userid ")).hasToString("red");
        assertThat(theme.dye("unheard.of").apply("x")).isEqualTo("x");
        assertThat(theme.roles()).containsExactly("key", "key.userid", "number");
        assertThat(BASE.roles()).containsExactly("key", "number");
    }

    @Test
    void anAliasFollowsLaterChangesAndLiesUnderItsOwnTokens() {
        Theme theme =
                BASE.with("duration", "bold number").with("date", "red number").withAlias("ok", "success");

        assertThat(style(theme.with("number", "blue"), "duration")).hasToString("bold blue");
        assertThat(style(theme, "date")).hasToString("red");
        assertThat(theme.with("success", Dye.of().prefix("+")).dye("ok").apply("x"))
                .isEqualTo("+x");
    }

    @Test
    void aRoleMayRedefineAColourName() {
        Theme theme = BASE.with("red", "bold red").with("level.error", "red");

        assertThat(style(theme, "level.error")).hasToString("bold red");
    }

    @Test
    void aLoopIsRefusedWithItsCycle() {
        Theme theme = BASE.withAlias("a", "b").withAlias("b", "c");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> theme.withAlias("c", "a"))
                .withMessageContaining("c -> a -> b -> c");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> theme.withAlias("c@html", "a"))
                .withMessageContaining("c -> a -> b -> c");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> theme.with(Theme.none().withAlias("c", "b")))
                .withMessageContaining("c -> b -> c");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> theme.with("key", "key.id"))
                .withMessageContaining("key -> key.id -> key");
    }

    @Test
    void anEndlessChainIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> {
                    Theme theme = BASE;
                    for (int i = 0; i < 100; i++) {
                        theme = theme.withAlias("r" + i, "r" + (i + 1));
                    }
                })
                .withMessageContaining("more than 64");
    }

    @Test
    void aFormatSeesItsOwnEntriesAlsoThroughAliases() {
        Theme theme = BASE.withPrefix("number", "#")
                .with("duration", "number")
                .with("number@HTML", "#010203")
                .withVariant("ansi", Theme.none().with("key", "bold").withProperty("gap", 2))
                .withProperty("gap", 1);

        assertThat(theme.in("html").dye("duration").text("5"))
                .isEqualTo(Dye.of("#010203").text("#5"));
        assertThat(style(theme.in("ansi"), "duration")).hasToString("cyan");
        assertThat(style(theme.in("ansi"), "key")).hasToString("bold");
        assertThat(style(theme, "key")).hasToString("dim");
        assertThat(theme.in("ansi").property("GAP")).isEqualTo(2);
        assertThat(theme.in("html").property("gap")).isEqualTo(1);
        assertThat(theme.property("other")).isNull();
    }

    @Test
    void aNewColourNeverRemovesAMask() {
        Theme masked = BASE.with("value", Dye.of().format(values -> "***"));

        assertThat(masked.with("value", "red").dye("value").text("secret")).hasToString("***");
        assertThat(masked.with("value.pin", "red").dye("value.pin").text("secret"))
                .hasToString("***");
        assertThat(masked.with("value@html", "red").in("html").dye("value").text("secret"))
                .hasToString("***");
        assertThat(masked.with(Theme.of("dark")).dye("value").text("secret")).hasToString("***");
    }

    @Test
    void affixesAloneKeepTheParentsStyle() {
        assertThat(BASE.withPrefix("key.id", "<")
                        .withSuffix("key.id", ">")
                        .dye("key.id")
                        .text("x"))
                .isEqualTo(Dye.of("dim").text("<x>"));
    }

    @Test
    void resolveLayersRolesAndTokensInOrderAndOffersBothForAMistake() {
        assertThat(BASE.resolve("red", "number bg1", "2", "3").style()).hasToString("cyan bg-#010203");
        assertThat(BASE.resolve("number red").style()).hasToString("red");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BASE.resolve("nubmer"))
                .withMessageContainingAll("\"nubmer\"", "the role \"number\"");
    }

    @Test
    void aNameWithAControlCharacterIsRefusedVisibly() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BASE.withAlias("a\033c", "a\033c"))
                .withMessageStartingWith("\"a\\x1bc\" is not a name");
    }

    @Test
    void aBlankNameIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BASE.with("@html", "red"))
                .withMessageContaining("is not a name");
    }
}
