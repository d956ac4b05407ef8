package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.boolex.EvaluationException;
import ch.qos.logback.core.boolex.EventEvaluator;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.logback.internal.settings.Failures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds traces from Logback's exceptions, with the lines that {@code %ex} and {@code %rEx} pick, and without recursion. */
public final class ProxyTraces {
    /** Logback's own proxies form a tree. From this many on, a custom one is watched for cycles. */
    private static final int UNWATCHED_THROWABLES = 64;

    private final int depth;
    private final boolean rootFirst;
    private final boolean namesJars;
    private final List<EventEvaluator<ILoggingEvent>> silencers = new ArrayList<>();
    private final List<String> ignored = new ArrayList<>();

    private record Pending(IThrowableProxy throwable, int tabs, String caption, boolean causeDone) {}

    /** Takes a word that {@link WordKind#isStackTrace is a stock one}. */
    @SuppressWarnings("unchecked") // Logback keeps its evaluators in an untyped context object.
    public ProxyTraces(Word word, Map<?, ?> evaluators) {
        rootFirst = word.kind() == WordKind.ROOT_FIRST_TRACE;
        namesJars = word.kind() != WordKind.TRACE && word.kind() != WordKind.SPACED_TRACE;
        List<String> options = word.options();
        String length = options.isEmpty() ? "full" : options.get(0);
        depth = length.equalsIgnoreCase("full")
                ? Integer.MAX_VALUE
                : length.equalsIgnoreCase("short") ? 1 : Integer.parseInt(length);
        for (int i = 1; i < options.size(); i++) {
            if (evaluators.get(options.get(i)) instanceof EventEvaluator<?> evaluator) {
                silencers.add((EventEvaluator<ILoggingEvent>) evaluator);
            } else {
                ignored.add(options.get(i));
            }
        }
    }

    /** For whole traces. */
    public ProxyTraces(boolean rootFirst) {
        this.rootFirst = rootFirst;
        namesJars = false;
        depth = Integer.MAX_VALUE;
    }

    /** Returns an event's trace, which is empty if it has none or an evaluator silences it; or null after a failure. */
    public @Nullable Trace orNull(ILoggingEvent event, Failures failures) {
        try {
            return of(event);
        } catch (Throwable failure) {
            // An evaluator may be there to hide the trace.
            failures.report("The stack trace, or one of its evaluators,", failure);
            return null;
        }
    }

    private Trace of(ILoggingEvent event) throws EvaluationException {
        IThrowableProxy throwable = event.getThrowableProxy();
        for (int i = 0; throwable != null && i < silencers.size(); i++) {
            if (silencers.get(i).evaluate(event)) {
                return Trace.NONE;
            }
        }
        return throwable == null ? Trace.NONE : new Trace(walk(throwable));
    }

    /** For a trace that only guides the reading of a text, whose own field reports any failure. */
    public Trace orNone(ILoggingEvent event) {
        try {
            return of(event);
        } catch (EvaluationException | RuntimeException reportedByTheField) {
            return Trace.NONE;
        }
    }

    private List<Thrown> walk(IThrowableProxy top) {
        List<Thrown> all = new ArrayList<>();
        Deque<Pending> pending = new ArrayDeque<>(4);
        pending.push(new Pending(top, 0, "", false));
        Set<IThrowableProxy> seen = null;
        for (int count = 0; !pending.isEmpty(); count++) {
            Pending next = pending.pop();
            IThrowableProxy throwable = next.throwable();
            seen = count == UNWATCHED_THROWABLES ? Collections.newSetFromMap(new IdentityHashMap<>()) : seen;
            if (seen != null && !next.causeDone() && !seen.add(throwable)) {
                continue;
            }
            IThrowableProxy cause = throwable.getCause();
            if (rootFirst && cause != null && !next.causeDone()) {
                pending.push(new Pending(throwable, next.tabs(), CoreConstants.WRAPPED_BY, true));
                pending.push(new Pending(cause, next.tabs(), next.caption(), false));
                continue;
            }
            all.add(Thrown.parse(next.tabs(), next.caption().concat(firstLineOf(throwable)), entriesOf(throwable)));
            if (!rootFirst && cause != null) {
                pending.push(new Pending(cause, next.tabs(), CoreConstants.CAUSED_BY, false));
            }
            IThrowableProxy[] suppressed = throwable.getSuppressed();
            for (int i = suppressed == null ? 0 : suppressed.length; i > 0; i--) {
                if (suppressed[i - 1] != null) {
                    pending.push(new Pending(suppressed[i - 1], next.tabs() + 1, CoreConstants.SUPPRESSED, false));
                }
            }
        }
        return all;
    }

    private List<TraceEntry> entriesOf(IThrowableProxy throwable) {
        List<TraceEntry> entries = new ArrayList<>();
        StackTraceElementProxy[] frames = throwable.getStackTraceElementProxyArray();
        int available = frames == null ? 0 : frames.length;
        int common = depth > available ? Math.max(0, throwable.getCommonFrames()) : 0;
        int end = Math.min(depth, available) - common;
        int skipped = 0;
        for (int i = 0; i < end; i++) {
            if (isIgnored(frames[i])) {
                // Logback shows one more frame for each that it leaves out, even a common one.
                skipped++;
                end = Math.min(end + 1, available);
            } else {
                entries.add(entryOf(frames[i], skipped));
                skipped = 0;
            }
        }
        if (skipped > 0) {
            entries.add(TraceEntry.of(TracePart.NOTE, skippedText(skipped)));
        }
        if (common > 0) {
            entries.add(TraceEntry.of(TracePart.NOTE, "... " + common + " common frames omitted"));
        }
        return entries;
    }

    private TraceEntry entryOf(StackTraceElementProxy frame, int skipped) {
        StringBuilder jar = new StringBuilder(0);
        if (namesJars) {
            ThrowableProxyUtil.subjoinPackagingData(jar, frame);
        }
        String className = frame.getStackTraceElement().getClassName();
        // A count of skipped frames comes after the jar, and folding keeps it.
        return skipped > 0
                ? TraceEntry.frame(frame.toString() + jar + skippedText(skipped), className, "")
                : TraceEntry.frame(frame.toString(), className, jar.toString());
    }

    /** Returns the type and the message. This is the one way to them in every Logback version, but it adds a caption. */
    public static String firstLineOf(IThrowableProxy throwable) {
        StringBuilder line = new StringBuilder();
        ThrowableProxyUtil.subjoinFirstLine(line, throwable);
        return line.substring(throwable.getCommonFrames() > 0 ? CoreConstants.CAUSED_BY.length() : 0);
    }

    private static String skippedText(int skipped) {
        return " [" + skipped + " skipped]";
    }

    private boolean isIgnored(StackTraceElementProxy frame) {
        for (int i = 0; i < ignored.size(); i++) {
            if (frame.toString().contains(ignored.get(i))) {
                return true;
            }
        }
        return false;
    }
}
