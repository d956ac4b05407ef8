package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.logback.internal.settings.Settings;
import io.github.logdye.logback.internal.settings.Warnings;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that decides how a pattern's words become fields, once the output is known.
 *
 * @param theme as the output's format sees it
 * @param styled whether styles are printed
 * @param isPage whether the output is HTML, where URLs become links and traces fold away
 * @param cleaning what becomes of the control characters in logged text
 * @param evaluators the context's when the pattern's converters started, since it forgets them when it stops
 */
public record Styling(
        Settings settings,
        Theme theme,
        Symbols symbols,
        boolean styled,
        boolean isPage,
        boolean compactTraces,
        LoggedText cleaning,
        Ownership ownership,
        Map<?, ?> evaluators,
        Warnings warnings,
        Failures failures) {

    /** Returns the styling for plain text with whole traces. */
    public Styling unstyled() {
        return with(theme, false, false, cleaning, failures);
    }

    /** Returns the styling for bare text, to which the caller adds the theme's look itself. */
    public Styling withoutTheme() {
        return with(Theme.none(), false, false, cleaning, failures);
    }

    public Styling with(LoggedText other) {
        return with(theme, styled, compactTraces, other, failures);
    }

    public Styling with(Failures other) {
        return with(theme, styled, compactTraces, cleaning, other);
    }

    private Styling with(Theme other, boolean isStyled, boolean compact, LoggedText logged, Failures reports) {
        return new Styling(
                settings, other, symbols, isStyled, isPage, compact, logged, ownership, evaluators, warnings, reports);
    }

    public ThemeRoles roles() {
        // A method reference would delay the first log line.
        Function<String, Dye> dyes = new Function<>() {
            @Override
            public Dye apply(String role) {
                return theme.dye(role);
            }
        };
        return new ThemeRoles(dyes, theme.roles(), symbols, new UserCode(failures), warnings);
    }

    public MessageStyler messageStyler(@Nullable Level level) {
        boolean quiet = level != null && !level.isGreaterOrEqual(Level.INFO);
        return styled
                ? new MessageStyler(theme, settings.highlighting().roles(), isPage, quiet, ownership)
                : new MessageStyler(Theme.none(), Set.of(), false, quiet, ownership);
    }
}
