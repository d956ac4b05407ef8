package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceReader;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.logback.internal.pattern.FieldCompiler;
import io.github.logdye.logback.internal.pattern.ProxyTraces;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.logback.internal.settings.Failures;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an event's trace through the words that print it: from its structure if they are a stock one, or else from their text. */
final class TraceWords {
    private final Field printed;
    private final @Nullable ProxyTraces structure;
    private final String failureMarker;
    private final ProxyTraces original;
    private final Failures failures;

    TraceWords(List<Word> words, Styling styling, @Nullable Level level) {
        List<Word> kept = new ArrayList<>();
        for (Word word : SafeWords.ungrouped(words, styling.theme())) {
            if (word.kind() == WordKind.LITERAL ? !word.literal().isBlank() : word.kind() != WordKind.LINE_END) {
                kept.add(word);
            }
        }
        Word only = kept.size() == 1 ? kept.get(0) : null;
        boolean isStock = only != null && only.kind().isStackTrace() && !only.isCut();
        structure = only != null && isStock ? new ProxyTraces(only, styling.evaluators()) : null;
        failureMarker = only == null ? "" : only.failureMarker();
        printed = new FieldCompiler(styling.unstyled(), level).compile(isStock ? List.of() : words);
        failures = styling.failures();
        original = new ProxyTraces(Word.anyIs(words, WordKind.ROOT_FIRST_TRACE));
    }

    Trace read(ILoggingEvent event) {
        if (structure == null) {
            String masked = printed.of(event).toString();
            return masked.isBlank() ? Trace.NONE : TraceReader.read(masked, original.orNone(event));
        }
        Trace trace = structure.orNull(event, failures);
        return trace != null ? trace : TraceReader.read(failureMarker);
    }
}
