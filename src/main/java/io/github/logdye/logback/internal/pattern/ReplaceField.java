package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Logback's own {@code %replace}. Each match is replaced by itself, so the text between matches keeps its styles. */
record ReplaceField(Replacer replacer, Field content) implements Field {
    @Override
    public StyledText of(ILoggingEvent event) {
        StyledText input = content.of(event);
        List<Replacer.Match> matches = replacer.matchesIn(input.toString());
        if (matches.isEmpty()) {
            return input;
        }
        Edits edits = input.edit();
        List<Span> unlogged = new ArrayList<>();
        for (Replacer.Match match : matches) {
            replace(
                    input.toString().substring(match.start(), match.end()),
                    match.result(),
                    match.start(),
                    edits,
                    unlogged);
        }
        StyledText output =
                new Canvas().append(Widths.withoutLinks(edits)).add(unlogged).toText();
        int own = ownLineEndsIn(input);
        // A logged line end may have taken the place of one of the pattern's.
        return own == 0
                ? output
                : RewritingField.withOwnLineEnds(output, own == Chars.count(input.toString(), '\n') ? own : 0);
    }

    private static int ownLineEndsIn(StyledText text) {
        BitSet spared = LoggedText.unloggedIn(text);
        int count = 0;
        for (int at = spared.nextSetBit(0); at >= 0; at = spared.nextSetBit(at + 1)) {
            count += text.toString().charAt(at) == '\n' ? 1 : 0;
        }
        return count;
    }

    /** Replaces only the part that differs. When "pin=1234" becomes "pin=***", "pin=" stays, and so keeps its style. */
    private void replace(String matched, String result, int matchStart, Edits edits, List<Span> unlogged) {
        int head = Chars.commonHead(matched, result);
        int tail = Chars.commonTail(matched, result, head);
        // When "INFO" becomes "INFORM", an inserted "RM" would lie outside the level's style and affixes. Replacing "O"
        // with "ORM" keeps it inside. A control character is never taken along, since it may be the pattern's own.
        boolean onlyInserts = head + tail == matched.length();
        if (onlyInserts && head > 0 && !Controls.isControl(matched.charAt(head - 1))) {
            head--;
        } else if (onlyInserts && tail > 0 && !Controls.isControl(matched.charAt(head))) {
            tail--;
        }
        String changed = result.substring(head, result.length() - tail);
        int newStart = edits.newIndex(matchStart + head);
        for (int i = 0; i < changed.length(); i++) {
            // A control character that the user wrote in the replacement was not logged, so cleaning must spare it.
            char c = changed.charAt(i);
            if (Controls.isControl(c) && replacer.replacement().indexOf(c) >= 0) {
                unlogged.add(new Span(
                        newStart + i, newStart + i + 1, Style.NONE, new LoggedText.Unlogged(String.valueOf(c))));
            }
        }
        edits.replace(matchStart + head, matchStart + matched.length() - tail, changed);
    }
}
