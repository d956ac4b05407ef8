package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.logback.internal.pattern.ProxyTraces;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/**
 * {@code %kvp}, {@code %mdc} or a stack trace, in an output with no style and no affix. Where there is nothing to clean,
 * the text is that of Logback's own converter.
 */
record StockSegment(FastLine.Segment general, Word word, String lead, LoggedText cleaning) implements FastLine.Segment {
    private static final Set<Class<?>> PLAIN_VALUES =
            Set.of(String.class, Integer.class, Long.class, Double.class, Boolean.class, UUID.class);

    /** Returns the general segment for any other word or output. */
    static FastLine.Segment orElse(FastLine.Segment general, Word word, Styling styling) {
        boolean hasAffixes = styling.theme().roles().stream()
                .filter(role -> Set.of("key", "value").contains(Roles.familyOf(role)))
                .anyMatch(role -> Decoration.of(styling.theme().dye(role)).hasAffix());
        Word stock = word.isOptionalKeyValues() ? word.children().get(1) : word;
        boolean isPairs = stock.kind() == WordKind.KEY_VALUES || stock.kind() == WordKind.MDC;
        // A further option may name an evaluator, which is the user's code.
        boolean isTrace = stock.kind().isStackTrace() && stock.options().size() <= 1 && !styling.compactTraces();
        return !styling.styled() && ((isPairs && !hasAffixes) || isTrace)
                ? new StockSegment(general, stock, word.isOptionalKeyValues() ? " " : "", styling.cleaning())
                : general;
    }

    @Override
    public void appendTo(LineBytes line, ILoggingEvent event) {
        boolean isTrace = word.kind().isStackTrace();
        if (word.kind() == WordKind.KEY_VALUES && event.getKeyValuePairs() == null) {
            return;
        }
        boolean isRisky =
                isTrace ? hasLoggedLineEnd(event.getThrowableProxy(), 0) : hasOwnObject(event.getKeyValuePairs());
        String text = isRisky ? null : word.converter().convert(event);
        byte[] bytes = text == null || text.isEmpty() ? Utf8.NOTHING : Utf8.of(lead.concat(text));
        if (text != null && Utf8.isPlain(bytes, text, isTrace || cleaning.newlines() == Newlines.KEEP)) {
            line.append(bytes, 0, bytes.length);
        } else {
            general.appendTo(line, event);
        }
    }

    /** Such a value's {@code toString} may throw or log, and styled text may have affixes. */
    private static boolean hasOwnObject(@Nullable List<KeyValuePair> pairs) {
        for (int i = 0; pairs != null && i < pairs.size(); i++) {
            Object value = pairs.get(i).value;
            if (value != null && !PLAIN_VALUES.contains(value.getClass())) {
                return true;
            }
        }
        return false;
    }

    /** A very deep chain passes for one that has, since Logback's converter would recurse along it. */
    private boolean hasLoggedLineEnd(@Nullable IThrowableProxy throwable, int depth) {
        if (throwable == null) {
            return false;
        }
        String header = ProxyTraces.firstLineOf(throwable);
        boolean found = depth > 32
                || header.endsWith("\r")
                || (cleaning.newlines() != Newlines.KEEP && header.contains("\n"))
                || hasLoggedLineEnd(throwable.getCause(), depth + 1);
        IThrowableProxy[] suppressed = throwable.getSuppressed();
        for (int i = 0; !found && suppressed != null && i < suppressed.length; i++) {
            found = hasLoggedLineEnd(suppressed[i], depth + 1);
        }
        return found;
    }
}
