package io.github.logdye.cli.view;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageKinds;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** Runs a theme's format functions where the layout does not: on messages, in headings and for a search. Thread-safe. */
public final class FieldMasks {

    /** Cutting a role keeps the search through the parents of one with many dots linear. */
    private static final int LONGEST_ROLE = 262;

    private final Theme theme;
    private final MessageKinds kinds;
    private final boolean hasMasks;

    /** Takes the theme as its output format sees it. */
    public FieldMasks(Theme theme) {
        this.theme = theme;
        kinds = new MessageKinds(theme, false);
        hasMasks = theme.roles().stream().anyMatch(role -> formatOf(role) != null);
    }

    /** Returns what the format function of a role leaves of a text. */
    public StyledText of(String role, StyledText text) {
        return hasMasks ? masked(formatOf(role), text) : text;
    }

    public StyledText message(ScreenEvent event) {
        if (!hasMasks) {
            return event.message();
        }
        Severity level = event.head().level();
        Dye dye = theme.dye(level == null ? "message" : "message." + level.lowerCase());
        return masked(Decoration.of(kinds.over(dye, event.markers())).format(), event.message());
    }

    /** Returns an entry's value under all its masks. */
    public StyledText value(ContextEntry entry) {
        return entry.form() == ContextEntry.Form.FINISHED
                ? entry.value()
                : of(roleOf(entry.key()), shownAs(entry.key(), entry).value());
    }

    /**
     * Returns an entry under one of its two keys, the whole or the {@linkplain FieldKeys#own application's own}. The
     * layout runs the mask of that key, so that of the other runs here.
     */
    public ContextEntry shownAs(String key, ContextEntry entry) {
        String other = key.equals(entry.key()) ? FieldKeys.own(key) : entry.key();
        if (other.equals(key)) {
            return entry;
        }
        Decoration.Part mask = hasMasks ? formatOf(roleOf(other)) : null;
        boolean isOwn = mask != null && !mask.equals(formatOf(roleOf(key)));
        return new ContextEntry(entry.form(), key, isOwn ? masked(mask, entry.value()) : entry.value());
    }

    private static String roleOf(String key) {
        return "value." + key.strip();
    }

    private Decoration.@Nullable Part formatOf(String role) {
        return Decoration.of(theme.dye(role.substring(0, Math.min(role.length(), LONGEST_ROLE))))
                .format();
    }

    /** A mask sees no colour codes, which could stand in the middle of what it looks for. */
    private static StyledText masked(Decoration.@Nullable Part mask, StyledText text) {
        if (mask == null || text.toString().isEmpty()) {
            return text;
        }
        String plain = LoggedText.KEEPING_LINES.clean(text).toString();
        try {
            Object result = mask.text(new Object[] {plain});
            if (result instanceof StyledText styled) {
                return styled;
            }
            String shown = result == null ? Decoration.WITHHELD : result.toString();
            return shown.equals(plain) ? text : StyledText.of(shown);
        } catch (RuntimeException failed) {
            return StyledText.of(Decoration.WITHHELD);
        }
    }
}
