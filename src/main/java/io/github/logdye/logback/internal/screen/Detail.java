package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.pattern.MDCConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Theme;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.RequestKeys;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.logback.internal.pattern.FieldCompiler;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run of a pattern's words that follows the message. Thread-safe. */
final class Detail {
    /** Stands for every key, among those that a run shows. */
    private static final String ANY_KEY = "*";

    private final Field words;
    /** The values without the fixed text around them, if all are MDC entries, which can be asked twice. */
    private final @Nullable Field values;

    private final boolean isKeyValues;
    private final List<String> mdcKeys = new ArrayList<>();

    Detail(List<Word> run, FieldCompiler styled, FieldCompiler bare, Theme theme) {
        words = styled.compile(run);
        Word only = run.get(0);
        isKeyValues =
                run.size() == 1 && (only.isOptionalKeyValues() || only.kind() == WordKind.KEY_VALUES) && !only.isCut();
        List<Word> leaves = Word.leavesOf(run);
        boolean isSafe = SafeWords.firstUnsafe(run, theme) == null;
        boolean onlyMdc = isSafe && !leaves.isEmpty();
        for (Word leaf : isSafe ? leaves : List.<Word>of()) {
            if (leaf.kind() == WordKind.MDC) {
                mdcKeys.add(Objects.requireNonNullElse(((MDCConverter) leaf.converter()).getKey(), ANY_KEY));
            } else if (!leaf.correlationKeys().isEmpty()) {
                mdcKeys.addAll(leaf.correlationKeys());
            } else {
                onlyMdc = false;
            }
        }
        values = onlyMdc ? bare.compile(leaves) : null;
    }

    /** Tells whether it is just {@code %kvp}, which the layout writes in its own way. */
    boolean isKeyValues() {
        return isKeyValues;
    }

    /** Tells whether it shows an MDC entry whole. */
    boolean shows(String key) {
        return mdcKeys.contains(key) || mdcKeys.contains(ANY_KEY);
    }

    /** Tells whether it has no more to say than a request's tag does. */
    boolean onlyIdentifies(String requestKey) {
        for (String key : mdcKeys) {
            if (!key.equals(requestKey) && !RequestKeys.isSpanKey(key)) {
                return false;
            }
        }
        return values != null;
    }

    /** Adds its text, unless that is only brackets and labels around nothing. */
    void addTo(List<ContextEntry> context, ILoggingEvent event) {
        if (values != null
                && (event.getMDCPropertyMap() == null
                        || isEmpty(values.of(event).toString()))) {
            return;
        }
        StyledText styled = words.of(event);
        String plain = styled.toString();
        if (!isEmpty(plain)) {
            int start = plain.length() - plain.stripLeading().length();
            context.add(ContextEntry.finished(
                    Canvas.part(styled, start, plain.stripTrailing().length())));
        }
    }

    /** With no trace going on, Boot's correlation id is brackets around spaces. */
    private static boolean isEmpty(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("[],-".indexOf(text.charAt(i)) < 0 && !Character.isWhitespace(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
