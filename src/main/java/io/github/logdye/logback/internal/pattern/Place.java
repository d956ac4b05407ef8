package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.Theme;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.NamedLooks;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * A place in a pattern, at one level. What stands around it decides which styles its roles have, and whether its text is
 * finished at once or is left raw for a mask.
 *
 * @param highlights null where no style is printed
 * @param dyes null under a theme with no roles, as in most pipes and files
 */
record Place(
        Styling styling,
        @Nullable Level level,
        @Nullable Highlights highlights,
        ThemeRoles roles,
        @Nullable EventDyes dyes,
        Finish finish,
        Colours colours) {
    /** How much is done to a field's text before the word around it gets that text. */
    enum Finish {
        /** It is cleaned and highlighted, and has its affixes. */
        FINISHED,
        /** For a format function, which may be a mask: the affixes wait. */
        WITHOUT_AFFIXES,
        /** For {@code %strip}: it is as it was logged. */
        RAW,
        /** For a mask, which must see just what it would under Logback: widths count chars too, and not cells. */
        AS_IN_LOGBACK;

        boolean isRaw() {
            return compareTo(RAW) >= 0;
        }
    }

    /** Which roles have their styles. A colour word takes the place of those, but not of the roles' affixes. */
    enum Colours {
        ALL,
        /** Within {@code %dye(…){punctuation}}, which is how Spring Boot's correlation ids are quietened. */
        OF_NAMED_KEYS,
        NONE
    }

    /** Returns the place outside any word. */
    static Place of(Styling styling, @Nullable Level level) {
        return new Place(
                styling,
                level,
                styling.styled() ? new Highlights(styling, level) : null,
                styling.roles(),
                styling.theme().roles().isEmpty() ? null : new EventDyes(styling.theme()),
                Finish.FINISHED,
                styling.styled() ? Colours.ALL : Colours.NONE);
    }

    Place within(Finish other) {
        return other.compareTo(finish) > 0 ? new Place(styling, level, highlights, roles, dyes, other, colours) : this;
    }

    Place within(Colours other) {
        return other.compareTo(colours) > 0 ? new Place(styling, level, highlights, roles, dyes, finish, other) : this;
    }

    boolean isRaw() {
        return finish.isRaw();
    }

    Theme theme() {
        return styling.theme();
    }

    /** Returns the role of a family for this level, such as {@code message.warn}. */
    String ofLevel(String family) {
        return ColorWords.roleOf(family, level);
    }

    Failures failures() {
        return styling.failures();
    }

    Style style(String role) {
        boolean shows = colours == Colours.ALL || (colours == Colours.OF_NAMED_KEYS && namesKey(role));
        return shows ? theme().dye(role).style() : Style.NONE;
    }

    /** Tells whether a role is {@code value.<key>}, and the theme has more to say of that key than of every value. */
    boolean namesKey(String role) {
        return role.startsWith("value.")
                && !theme().dye(role).style().equals(theme().dye("value").style());
    }

    FieldLook look(String role, @Nullable FormatInfo width) {
        return new FieldLook(roles.lookOf(role).withStyle(style(role)), width, finish, styling.cleaning());
    }

    FieldLook look(String role, Style style, Decoration decoration, @Nullable FormatInfo width, boolean holdsValue) {
        return new FieldLook(roles.look(role, style, decoration, holdsValue), width, finish, styling.cleaning());
    }

    NamedLooks<FieldLook> looks(String family, @Nullable FormatInfo width) {
        return new NamedLooks<>(family, roles.names(), role -> look(role, width));
    }

    /** Returns styled text that was logged, with its roles filled in. */
    StyledText inTheme(StyledText logged) {
        return roles.inTheme(LoggedText.harmless(logged));
    }

    /** Returns the look of a word that has no role. */
    FieldLook plainLook(@Nullable FormatInfo width) {
        return look("", Style.NONE, Decoration.NONE, width, false);
    }

    /** Returns text of the pattern's own, whose control characters stay. */
    StyledText literal(String text, Style style) {
        Style shown = style.isNone() || !text.isBlank() || Span.showsOnSpaces(style) ? style : Style.NONE;
        return isRaw()
                ? Canvas.marked(StyledText.of(text), shown, new LoggedText.Unlogged(text))
                : StyledText.of(text, shown);
    }

    /** Returns one logged value. */
    StyledText value(String logged) {
        return value(StyledText.of(logged));
    }

    /** Returns one logged value, whose spans say what there is to highlight. */
    StyledText value(StyledText logged) {
        return finished(isRaw() ? marked(logged, LoggedText.Origin.VALUE) : logged);
    }

    /** Cleans and then highlights a text, unless a word around this place is yet to change it. */
    StyledText finished(StyledText raw) {
        if (isRaw()) {
            return raw;
        }
        StyledText clean = styling.cleaning().clean(raw);
        return highlights == null ? clean : highlights.addTo(clean);
    }

    /** Returns a text under a span that says what it is. */
    static StyledText marked(StyledText text, Span.Meaning meaning) {
        return Canvas.marked(text, Style.NONE, meaning);
    }
}
