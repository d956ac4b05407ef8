package io.github.logdye.cli.view;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.cli.read.EventField;
import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.RoleLook;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.Objects;

/**
 * Runs a theme's format functions, which may hide secrets, where the layout does not: on messages, in headings and for a
 * search. Thread-safe.
 */
final class FormatFunctions {
    private final Theme theme;
    private final ThemeRoles roles;
    private final EventDyes dyes;
    private final boolean hasAny;

    /** Takes the theme as its output format sees it. */
    FormatFunctions(Theme theme, ThemeRoles roles) {
        this.theme = theme;
        this.roles = roles;
        dyes = new EventDyes(theme);
        hasAny = theme.roles().stream()
                .anyMatch(role -> Decoration.of(theme.dye(role)).format() != null);
    }

    /** Returns what the format function of a role leaves of a text. */
    StyledText of(String role, StyledText text) {
        return hasAny ? formatted(dyeOf(role), text) : text;
    }

    StyledText message(FieldEvent event) {
        if (!hasAny) {
            return event.message();
        }
        Dye level = theme.dye(
                event.level() == null ? "message" : "message." + event.level().lowerCase());
        return formatted(EventDyes.over(dyes.messageDye(event.logger(), event.markers()), level), event.message());
    }

    /** Returns a field's value after all its functions. */
    StyledText value(EventField field) {
        return of("value." + field.ownKey().strip(), valueForLayout(field));
    }

    /** The layout runs the function of the application's own key, so that of the whole key runs here. */
    StyledText valueForLayout(EventField field) {
        StyledText value = StyledText.of(field.value());
        if (!hasAny) {
            return value;
        }
        Dye whole = dyeOf("value." + field.key().strip());
        Dye own = dyeOf("value." + field.ownKey().strip());
        return Objects.equals(Decoration.of(whole).format(), Decoration.of(own).format())
                ? value
                : formatted(whole, value);
    }

    private Dye dyeOf(String role) {
        return theme.dye(Objects.requireNonNullElse(Roles.nearestToLogged(role, roles.names()), ""));
    }

    /** A function sees no colour codes, which could stand in the middle of what it looks for. */
    private StyledText formatted(Dye dye, StyledText text) {
        RoleLook look = roles.look("", Style.NONE, Decoration.of(dye), true);
        return Objects.requireNonNullElse(look.formatted(LoggedText.KEEPING_LINES.clean(text)), text);
    }
}
