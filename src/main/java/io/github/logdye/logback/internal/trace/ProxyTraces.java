package io.github.logdye.logback.internal.trace;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.core.boolex.EvaluationException;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TraceEntry.Omitted;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds traces from Logback's own exceptions, with just the lines that a stock trace word would print. */
public final class ProxyTraces {
    private final TraceWalk walk;
    private final boolean namesJars;

    /** Takes a word that {@link WordKind#isStackTrace is a stock one}. */
    public ProxyTraces(Word word, Map<?, ?> evaluators) {
        walk = new TraceWalk(word.options(), word.kind() == WordKind.ROOT_FIRST_TRACE, evaluators);
        namesJars = word.kind() != WordKind.TRACE && word.kind() != WordKind.SPACED_TRACE;
    }

    /** For whole traces. */
    public ProxyTraces(boolean rootFirst) {
        walk = new TraceWalk(List.of(), rootFirst, Map.of());
        namesJars = false;
    }

    /**
     * Returns an event's trace, which is empty if it has none or an evaluator silences it.
     *
     * @throws EvaluationException if an evaluator fails
     */
    public Trace of(ILoggingEvent event) throws EvaluationException {
        IThrowableProxy throwable = event.getThrowableProxy();
        if (throwable == null || walk.isSilenced(event)) {
            return Trace.NONE;
        }
        Collector collector = new Collector();
        walk.walk(throwable, collector);
        collector.endException();
        return new Trace(collector.all);
    }

    /** For a trace that only guides the reading of a text, whose own field reports any failure. */
    public Trace orNone(ILoggingEvent event) {
        try {
            return of(event);
        } catch (EvaluationException | RuntimeException reportedByTheField) {
            return Trace.NONE;
        }
    }

    private final class Collector implements TraceReceiver {
        final List<Thrown> all = new ArrayList<>();
        private final List<TraceEntry> entries = new ArrayList<>(128);
        private @Nullable String header;
        private int depth;

        @Override
        public void header(int tabs, String caption, IThrowableProxy throwable) {
            endException();
            depth = tabs;
            header = caption.concat(TraceWalk.firstLineOf(throwable));
        }

        @Override
        public void frame(int tabs, StackTraceElementProxy frame, int skipped) {
            entries.add(new LoggedFrame(frame, skipped, namesJars));
        }

        @Override
        public void note(int tabs, String text) {
            entries.add(new Omitted(text));
        }

        void endException() {
            if (header != null) {
                all.add(Thrown.parse(depth, header, entries));
                entries.clear();
            }
        }
    }
}
