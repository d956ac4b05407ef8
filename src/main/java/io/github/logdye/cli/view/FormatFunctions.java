package io.github.logdye.cli.view;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.cli.read.EventField;
import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.screen.RoleFunctions;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.text.StyledText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a theme's format functions, which may hide secrets, where the layout does not: on messages, in headings and for a
 * search. Thread-safe.
 */
final class FormatFunctions {
    /** Cutting a role keeps the search through the parents of one with many dots linear. */
    private static final int LONGEST_ROLE = 262;

    private final Theme theme;
    private final EventDyes dyes;
    private final boolean hasAny;

    /** Takes the theme as its output format sees it. */
    FormatFunctions(Theme theme) {
        this.theme = theme;
        dyes = new EventDyes(theme);
        hasAny = theme.roles().stream().anyMatch(role -> formatOf(role) != null);
    }

    /** Returns what the format function of a role leaves of a text. */
    StyledText of(String role, StyledText text) {
        return hasAny ? formatted(formatOf(role), text) : text;
    }

    StyledText message(FieldEvent event) {
        if (!hasAny) {
            return event.message();
        }
        Dye level = theme.dye(
                event.level() == null ? "message" : "message." + event.level().lowerCase());
        Dye dye = EventDyes.over(dyes.messageDye(event.logger(), event.markers()), level);
        return formatted(Decoration.of(dye).format(), event.message());
    }

    /** Returns a field's value after all its functions. */
    StyledText value(EventField field) {
        return of(roleOf(field.ownKey()), valueForLayout(field));
    }

    /** The layout runs the function of the application's own key, so that of the whole key runs here. */
    StyledText valueForLayout(EventField field) {
        StyledText value = StyledText.of(field.value());
        Decoration.Part whole = hasAny ? formatOf(roleOf(field.key())) : null;
        return whole == null || whole.equals(formatOf(roleOf(field.ownKey()))) ? value : formatted(whole, value);
    }

    private static String roleOf(String key) {
        return "value." + key.strip();
    }

    private Decoration.@Nullable Part formatOf(String role) {
        return Decoration.of(theme.dye(role.substring(0, Math.min(role.length(), LONGEST_ROLE))))
                .format();
    }

    /** A function sees no colour codes, which could stand in the middle of what it looks for. */
    private static StyledText formatted(Decoration.@Nullable Part function, StyledText text) {
        if (function == null || text.toString().isEmpty()) {
            return text;
        }
        String plain = LoggedText.KEEPING_LINES.clean(text).toString();
        Object result = RoleFunctions.SILENT.call(function, "A format function", plain);
        if (result instanceof StyledText styled) {
            return styled;
        }
        return plain.equals(result) ? text : StyledText.of(Objects.toString(result, Decoration.WITHHELD));
    }
}
