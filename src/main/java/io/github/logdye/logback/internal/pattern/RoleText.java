package io.github.logdye.logback.internal.pattern;

import io.github.logdye.Theme;
import io.github.logdye.internal.styled.Affixes;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Decoration.Fixed;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.logback.internal.settings.Warnings;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The text that a theme's roles add: their affixes, and the results of their functions. A span gets its style at once,
 * and its affixes only when no mask is left to read it. Thread-safe.
 */
final class RoleText {
    private static final int LONGEST_LINK = 2048;

    /**
     * Affixes that a span is yet to get.
     *
     * @param value what their functions are given; null for the span's text when they are due
     */
    record WaitingAffixes(
            String role, Decoration affixes, @Nullable String value) implements Span.Meaning {}

    private final Theme theme;
    private final Symbols symbols;
    private final Warnings warnings;
    private final Failures failures;

    /** Made for the first text of {@code Dye.role}, which most programs never log. */
    private volatile @Nullable ThemeRoles roles;

    RoleText(Theme theme, Symbols symbols, Warnings warnings, Failures failures) {
        this.theme = theme;
        this.symbols = symbols;
        this.warnings = warnings;
        this.failures = failures;
    }

    private ThemeRoles roles() {
        ThemeRoles made = roles;
        if (made == null) {
            made = new ThemeRoles(role -> ThemeRoles.Look.of(theme.dye(role)), theme::roles, warnings);
            roles = made;
        }
        return made;
    }

    /** Returns a text whose roles have this theme's styles, and wait for its affixes. */
    StyledText inTheme(StyledText text) {
        List<Span> spans = new ArrayList<>();
        for (Span span : text.spans()) {
            if (span.meaning() instanceof RoleRef role) {
                Style style = role.styleOf(span, text.toString(), roles().styleOf(role));
                Decoration affixes = symbols.fit(roles().affixesOf(role));
                WaitingAffixes pending = affixes.hasAffix() ? new WaitingAffixes(role.name(), affixes, null) : null;
                spans.add(new Span(span.start(), span.end(), style, pending));
            } else {
                spans.add(new Span(span.start(), span.end(), span.style()));
            }
        }
        return StyledText.ofSpans(text.toString(), spans);
    }

    /** Does the same for text that was logged, which keeps only its harmless styles. */
    StyledText logged(StyledText text) {
        String plain = text.toString();
        List<Span> spans = new ArrayList<>();
        for (Span span : text.spans()) {
            Style style = LoggedText.harmless(span.style());
            String link = style.link();
            // Logged text may not send a reader to an address that it does not show.
            int nearEnd = Math.min(plain.length(), span.end() + LONGEST_LINK);
            boolean isShown =
                    link == null || plain.substring(span.start(), nearEnd).contains(link);
            spans.add(span.withStyle(isShown ? style : style.withLink(null)));
        }
        return inTheme(StyledText.ofSpans(plain, spans));
    }

    /** Inserts the affixes that wait. A span that a mask or a width has emptied gets none. */
    StyledText withAffixes(StyledText text) {
        Map<Integer, Affixes> due = null;
        for (int i = 0; i < text.spans().size(); i++) {
            Span span = text.spans().get(i);
            if (span.meaning() instanceof WaitingAffixes pending && !span.isEmpty()) {
                String value =
                        pending.value != null ? pending.value : text.toString().substring(span.start(), span.end());
                due = due == null ? new HashMap<>() : due;
                due.put(
                        i,
                        new Affixes(
                                affix(pending.affixes.prefix(), "prefix", pending.role, value),
                                affix(pending.affixes.suffix(), "suffix", pending.role, value)));
            }
        }
        return due == null ? text : Affixes.insert(text, due);
    }

    private StyledText affix(@Nullable Part part, String what, String role, String value) {
        Object affix = part == null ? null : resultOf(part, what, role, value);
        if (affix instanceof StyledText styled) {
            return LoggedText.KEEPING_LINES.clean(
                    RoleRef.isAmong(styled.spans()) ? roles().withStyles(styled) : styled);
        }
        return affix == null ? StyledText.EMPTY : LoggedText.KEEPING_LINES.clean(affix.toString());
    }

    /** Returns a string or a styled text, or null if the part's function failed. */
    @Nullable
    Object resultOf(Part part, String what, String role, String value) {
        return part instanceof Fixed fixed
                ? fixed.value()
                : UserCode.textOf(part, "The " + what + " of role \"" + role + "\"", value, failures);
    }
}
