package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Theme;
import io.github.logdye.internal.read.TraceReader;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.encode.FieldCompiler;
import io.github.logdye.logback.internal.encode.Styling;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.logback.internal.trace.ProxyTraces;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an event's trace through the words that print it: from its structure if they are a stock one, or else from their text. */
final class TraceWords {
    private final Field printed;
    private final @Nullable ProxyTraces structure;
    private final String failureMarker;
    private final ProxyTraces original;

    TraceWords(List<Word> words, Styling styling, @Nullable Level level) {
        List<Word> kept = withoutSpacing(words, styling.theme(), new ArrayList<>());
        Word only = kept.size() == 1 ? kept.get(0) : null;
        boolean isStock = only != null && only.kind().isStackTrace() && !SafeWords.isCut(only);
        structure = only != null && isStock ? new ProxyTraces(only, styling.evaluators()) : null;
        failureMarker = only == null ? "" : only.failureMarker();
        printed = new Sequence(new FieldCompiler(styling.forTraceText(), level).compile(isStock ? List.of() : words));
        boolean rootFirst = false;
        for (Word word : words) {
            rootFirst |= word.holds(WordKind.ROOT_FIRST_TRACE);
        }
        original = new ProxyTraces(rootFirst);
    }

    private static List<Word> withoutSpacing(List<Word> words, Theme theme, List<Word> kept) {
        for (Word word : words) {
            WordKind kind = word.kind();
            if (SafeWords.onlyGroups(word, theme)) {
                withoutSpacing(word.children(), theme, kept);
            } else if (kind == WordKind.LITERAL ? !word.literal().isBlank() : kind != WordKind.LINE_END) {
                kept.add(word);
            }
        }
        return kept;
    }

    Trace read(ILoggingEvent event, EventText text) {
        if (structure == null) {
            String masked = printed.textOf(event, text);
            return masked.isBlank() ? Trace.NONE : PrefixedTraces.read(masked, original.orNone(event));
        }
        try {
            return structure.of(event);
        } catch (Throwable failure) {
            // An evaluator may be there to hide the trace.
            text.fail("The stack trace, or one of its evaluators,", failure);
            return TraceReader.read(failureMarker);
        }
    }
}
