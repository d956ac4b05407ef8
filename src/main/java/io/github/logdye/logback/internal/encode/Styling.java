package io.github.logdye.logback.internal.encode;

import ch.qos.logback.classic.Level;
import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.print.EventWrapper;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.logback.internal.compose.Highlights;
import io.github.logdye.logback.internal.compose.RoleLooks;
import io.github.logdye.logback.internal.settings.Settings;
import io.github.logdye.logback.internal.status.Warnings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that decides how a pattern's words become fields, once the output is known.
 *
 * @param theme as the output's format sees it
 * @param styled whether styles are printed
 * @param links whether URLs in messages become links
 * @param onScreen whether the text is laid out for somebody who is looking
 * @param evaluators the context's when the pattern's converters started, since it forgets them when it stops
 */
public record Styling(
        Settings settings,
        Theme theme,
        Symbols symbols,
        boolean styled,
        boolean links,
        boolean compactTraces,
        boolean onScreen,
        EventWrapper wrapper,
        Ownership ownership,
        Map<?, ?> evaluators,
        Warnings warnings) {
    Styling unstyled() {
        return with(theme, false, compactTraces, onScreen);
    }

    public Styling forScreen() {
        return with(theme, styled, compactTraces, true);
    }

    /** Returns the styling for the plain text of a whole trace, which the screen folds and styles itself. */
    public Styling forTraceText() {
        return with(theme, false, false, onScreen);
    }

    /** Returns the styling for the bare text of a column, to which the screen adds the theme's look itself. */
    public Styling forColumnText() {
        return with(Theme.none(), false, false, onScreen);
    }

    private Styling with(Theme otherTheme, boolean isStyled, boolean compact, boolean screen) {
        return new Styling(
                settings,
                otherTheme,
                symbols,
                isStyled,
                links && isStyled,
                compact,
                screen,
                wrapper,
                ownership,
                evaluators,
                warnings);
    }

    /** Returns the looks outside any colour word. Where no style is printed, none is added. */
    public RoleLooks roles() {
        return RoleLooks.of(theme, symbols, styled);
    }

    public MessageStyler messageStyler(@Nullable Level level) {
        boolean quiet = level != null && !level.isGreaterOrEqual(Level.INFO);
        return styled
                ? new MessageStyler(theme, settings.highlighting().roles(), links, quiet, ownership)
                : new MessageStyler(Theme.none(), Set.of(), false, quiet, ownership);
    }

    public Highlights highlights(@Nullable Level level) {
        return new Highlights(
                styled, messageStyler(level), styled ? settings.highlighting().custom() : List.of(), theme, warnings);
    }
}
