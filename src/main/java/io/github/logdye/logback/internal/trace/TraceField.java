package io.github.logdye.logback.internal.trace;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.CoreConstants;
import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.find.TraceStyler;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.print.EventWrapper;
import io.github.logdye.internal.print.Printed;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.Finishing;
import io.github.logdye.logback.internal.compose.Highlights;
import io.github.logdye.logback.internal.compose.PrintCache;
import io.github.logdye.logback.internal.field.FailedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.style.Style;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code %ex} and its relatives: Logback's text, with a role on each part. */
public final class TraceField implements Field, Finishing {
    /**
     * How the traces of one output look.
     *
     * @param styler null for no roles
     * @param folding tells the library frames to fold; null to show them all
     */
    public record TraceLook(
            @Nullable TraceStyler styler,
            Highlights highlights,
            @Nullable Ownership folding,
            EventWrapper wrapper) {}

    private final TraceWalk walk;
    private final TraceLook look;
    private final Field marker;
    private final boolean namesJars;
    /** Whether empty lines go around it, as Spring Boot has them. */
    private final boolean spaced;

    private final Printed foldStart;
    private final Printed summaryEnd;
    private final Printed foldEnd;
    private final PrintCache<FrameKey> frames = new PrintCache<>(8192);

    public TraceField(Word word, Map<?, ?> evaluators, TraceLook look) {
        this.look = look;
        WordKind kind = word.kind();
        walk = new TraceWalk(word.options(), kind == WordKind.ROOT_FIRST_TRACE, evaluators);
        marker = new FailedField(word);
        namesJars = kind != WordKind.TRACE && kind != WordKind.SPACED_TRACE;
        spaced = kind == WordKind.SPACED_TRACE || kind == WordKind.SPACED_PACKAGED_TRACE;
        foldStart = Printed.markup(look.wrapper().foldStart());
        summaryEnd = Printed.markup(look.wrapper().summaryEnd());
        foldEnd = Printed.markup(look.wrapper().foldEnd());
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        IThrowableProxy throwable = event.getThrowableProxy();
        if (throwable == null) {
            return;
        }
        int length = text.canvas().length();
        int ranges = text.canvas().ranges().size();
        try {
            if (text.isRehearsal() || !walk.isSilenced(event)) {
                writeLines(throwable, text);
            }
        } catch (Throwable failure) {
            // An evaluator may be there to hide the trace.
            text.truncate(length, ranges);
            marker.write(event, text);
            text.fail("The stack trace, or one of its evaluators,", failure);
        }
    }

    private void writeLines(IThrowableProxy throwable, EventText text) {
        String around = spaced ? CoreConstants.LINE_SEPARATOR : "";
        text.literal(around, Style.NONE);
        WrittenLines lines = new WrittenLines(text);
        if (look.folding() == null) {
            walk.walk(throwable, lines);
        } else {
            CompactLines folded = new CompactLines(lines, look.folding());
            walk.walk(throwable, folded);
            folded.flush();
        }
        text.markup(foldEnd);
        text.literal(around, Style.NONE);
    }

    /** Highlights an exception's message. */
    @Override
    public void finish(int range, int firstMovable, EventText text) {
        RangeList ranges = text.canvas().ranges();
        look.highlights().exceptionMessage(ranges.start(range), ranges.end(range), text);
    }

    /** All that a frame's line depends on. Linking a record's own equals and hashCode would delay the first trace. */
    private record FrameKey(
            StackTraceElement element, int tabs, @Nullable Object jar) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof FrameKey key
                    && tabs == key.tabs
                    && element.equals(key.element)
                    && Objects.equals(jar, key.jar);
        }

        @Override
        public int hashCode() {
            return (element.getClassName().hashCode() * 31
                                    + element.getMethodName().hashCode())
                            * 31
                    + element.getLineNumber();
        }
    }

    private final class WrittenLines implements TraceReceiver {
        private final EventText text;
        private final Canvas canvas;
        private boolean begun;

        WrittenLines(EventText text) {
            this.text = text;
            this.canvas = text.canvas();
        }

        @Override
        public void header(int tabs, String caption, IThrowableProxy throwable) {
            if (begun) {
                text.markup(foldEnd);
            }
            begun = true;
            text.markup(foldStart);
            int start = canvas.length();
            int firstRange = canvas.ranges().size();
            canvas.append("\t".repeat(tabs) + caption);
            canvas.append(TraceWalk.firstLineOf(throwable));
            int message = -1;
            if (look.styler() != null) {
                TraceLine parts = TraceLine.header(canvas.text(), start, canvas.length());
                look.styler().style(canvas, parts);
                message = canvas.ranges().size();
                canvas.ranges().add(parts.detailStart(), parts.detailEnd(), Style.NONE);
            }
            endLine(start, firstRange);
            if (message >= 0) {
                text.whenFinal(message, TraceField.this);
            }
            text.markup(summaryEnd);
        }

        @Override
        public void frame(int tabs, StackTraceElementProxy frame, int skipped) {
            // A subclass may print itself in its own way.
            FrameKey key = skipped == 0 && frame.getClass() == StackTraceElementProxy.class
                    ? new FrameKey(frame.getStackTraceElement(), tabs, frame.getClassPackagingData())
                    : null;
            if (key != null && frames.addKept(key, text)) {
                return;
            }
            int start = canvas.length();
            int firstRange = canvas.ranges().size();
            StringBuilder line = new StringBuilder(frame.toString());
            if (namesJars) {
                ThrowableProxyUtil.subjoinPackagingData(line, frame);
            }
            note(
                    tabs,
                    line.append(skipped > 0 ? TraceWalk.skippedText(skipped) : "")
                            .toString());
            if (key != null) {
                frames.keep(key, start, firstRange, text);
            }
        }

        @Override
        public void note(int tabs, String line) {
            int start = canvas.length();
            int firstRange = canvas.ranges().size();
            canvas.append("\t".repeat(tabs));
            canvas.append(line);
            if (look.styler() != null) {
                look.styler().style(canvas, TraceLine.of(canvas.text(), start, canvas.length()));
            }
            endLine(start, firstRange);
        }

        private void endLine(int start, int firstRange) {
            text.endValue(start, firstRange, LoggedText.INDENT);
            text.literal(CoreConstants.LINE_SEPARATOR, Style.NONE);
        }
    }
}
