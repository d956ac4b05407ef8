package io.github.logdye.internal.find;

import io.github.logdye.Theme;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.theme.MessageRole;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Gives the values in a text the styles of their roles. Immutable. */
final class ValueStyler {

    private final Style[] styles = new Style[MessageRole.values().length];
    private final int shownRoles;
    private final int linkedRoles;
    /**
     * Takes the styles from a theme.
     *
     * @param roles the names of the message roles that are on
     * @param links whether URLs and e-mail addresses also link to themselves
     * @param quiet whether the text is that of DEBUG or TRACE, where a keyword recedes in place of being bold
     */
    ValueStyler(Theme theme, Set<String> roles, boolean links, boolean quiet) {
        linkedRoles = links && roles.contains("url") ? MessageRole.URL.bit() | MessageRole.EMAIL.bit() : 0;
        int shown = linkedRoles;
        for (MessageRole role : MessageRole.values()) {
            boolean on = role != MessageRole.ARGUMENT && roles.contains(role.roleName());
            Style style = on ? theme.dye(role.roleName()).style() : Style.NONE;
            if (quiet
                    && role == MessageRole.KEYWORD
                    && style.has(Modifier.BOLD)
                    && style.without(Modifier.BOLD).isNone()) {
                style = theme.dye("punctuation").style();
            }
            styles[role.ordinal()] = style;
            shown |= style.isNone() ? 0 : role.bit();
        }
        shownRoles = shown;
    }

    Style styleOf(MessageRole role) {
        return styles[role.ordinal()];
    }

    boolean marksNothing() {
        return shownRoles == 0;
    }

    /** Adds a span for each value in a part of a text. One that touches a reserved place gets its link alone. */
    void addTo(List<Span> spans, String text, int start, int end, BitSet reserved) {
        if (marksNothing() || start >= end) {
            return;
        }
        Tokens tokens = TokenScanner.scan(text.substring(start, end), shownRoles);
        for (int i = 0; i < tokens.count(); i++) {
            MessageRole role = tokens.role(i);
            int from = start + tokens.start(i);
            int to = start + tokens.end(i);
            Style style = reserved.isEmpty() || reserved.get(from, to).isEmpty() ? styles[role.ordinal()] : Style.NONE;
            if ((linkedRoles & role.bit()) != 0) {
                style = style.withLink((role == MessageRole.EMAIL ? "mailto:" : "") + text.substring(from, to));
            }
            if (!style.isNone()) {
                spans.add(new Span(from, to, style.isHashed() ? style.forValue(text.substring(from, to)) : style));
            }
        }
    }
}
