package io.github.logdye.internal.find;

import io.github.logdye.Theme;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.theme.MessageRole;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.internal.trace.TraceStyler;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Finds the spans within a message: its arguments, its values, and the lines that report a failure. Immutable. */
public final class MessageStyler {
    /** Only this many leading characters of a message are highlighted. */
    public static final int LIMIT = 32 * 1024;

    /** Emphasis on a longer argument would only make it loud. */
    public static final int LONGEST_ARGUMENT = 48;

    private final Style argument;
    private final Style exceptionType;
    private final Style exceptionMessage;
    private final ValueStyler values;
    private final TraceStyler traces;
    private final boolean readsFailures;

    /**
     * Takes the styles from a theme.
     *
     * @param roles those of {@link io.github.logdye.internal.theme.Roles#IN_MESSAGES} that are on
     * @param links whether URLs and e-mail addresses also link to themselves
     * @param quiet whether the messages are those of DEBUG and TRACE, where no argument or keyword is bold
     */
    public MessageStyler(Theme theme, Set<String> roles, boolean links, boolean quiet, Ownership ownership) {
        String argumentRole = MessageRole.ARGUMENT.roleName();
        Style emphasis = roles.contains(argumentRole) ? theme.dye(argumentRole).style() : Style.NONE;
        argument = quiet ? emphasis.without(Modifier.BOLD) : emphasis;
        exceptionType = theme.dye("exception.type").style();
        exceptionMessage = theme.dye("exception.message").style();
        values = new ValueStyler(theme, roles, links, quiet);
        traces = new TraceStyler(theme, ownership);
        // Under a theme with no styles for traces, a frame is better off with its values marked.
        readsFailures = roles.contains(MessageRole.TYPE.roleName())
                && !(exceptionType.isNone()
                        && theme.dye("frame.app").style().isNone()
                        && theme.dye("frame.library").style().isNone());
    }

    /** Tells whether {@link #emphasisOn} can give anything, and so whether locating the arguments is worth it. */
    public boolean marksArguments() {
        return !argument.isNone();
    }

    public boolean marksNothing() {
        return !marksArguments() && values.marksNothing() && !readsFailures;
    }

    /** Returns a role's style, or none if the role is off. */
    public Style styleOf(MessageRole role) {
        return role == MessageRole.ARGUMENT ? argument : values.styleOf(role);
    }

    /** Tells whether a message of one line is styled as a part of a trace, or as a heading of a failure. */
    public boolean reportsFailure(String line) {
        int end = line.length();
        return readsFailures
                && FailureLines.mayBeIn(line, end)
                && (FailureLines.isTitle(line, 0, end)
                        || FailureLines.isHeading(line, 0, end)
                        || FailureLines.traceIn(line, 0, end, end) != null);
    }

    /** Returns a message with its values marked, but for the parts that have a colour already. */
    public StyledText style(StyledText message) {
        List<Span> found = spansIn(message.toString(), message.spans());
        return new Canvas().append(message).add(found).toText();
    }

    /** Marks the values in a part of a canvas, whatever styles it has. */
    public void style(Canvas canvas, int start, int end) {
        canvas.add(Span.shifted(spansIn(part(canvas, start, end), List.of()), start));
    }

    /** Marks an exception's message like any other, and makes its first line stand out. */
    public void exceptionMessage(Canvas canvas, int start, int end) {
        canvas.add(Span.shifted(List.of(firstLineOfException(part(canvas, start, end))), start));
        style(canvas, start, end);
    }

    private static String part(Canvas canvas, int start, int end) {
        return canvas.text().subSequence(start, Math.min(end, start + LIMIT)).toString();
    }

    /** Returns the emphasis on the first line of an exception's message. */
    public Span firstLineOfException(String message) {
        int end = Lines.endOf(message, 0, message.length());
        return new Span(0, end, exceptionMessage.forValue(message.substring(0, end)));
    }

    /** Returns the style for what filled one {@code {}}. */
    public Style emphasisOn(String message, int start, int end) {
        if (start == end || end - start > LONGEST_ARGUMENT || Chars.indexOf(message, '\n', start, end) >= 0) {
            return Style.NONE;
        }
        return argument.isHashed() ? argument.forValue(message.substring(start, end)) : argument;
    }

    /**
     * Returns the spans for the values in a message, and for its lines of stack traces.
     *
     * @param given what was styled on purpose. The finders keep out of each span that has a colour, or no style at all.
     */
    public List<Span> spansIn(String message, List<Span> given) {
        int limit = Math.min(message.length(), LIMIT);
        BitSet reserved = new BitSet(0);
        for (Span span : given) {
            Style style = span.style();
            if (span.start() < limit && (style.isNone() || Span.hasColour(style))) {
                reserved.set(span.start(), Math.min(span.end(), limit));
            }
        }
        List<Span> found = new ArrayList<>();
        if (readsFailures && FailureLines.mayBeIn(message, limit)) {
            addByLine(found, message, limit, reserved);
        } else {
            values.addTo(found, message, 0, limit, reserved);
        }
        return found;
    }

    /** The lines between two that report a failure are scanned together, since SQL may run over several. */
    private void addByLine(List<Span> found, String text, int limit, BitSet reserved) {
        Canvas lines = new Canvas().append(text.substring(0, limit));
        int unscanned = 0;
        for (int line = 0, end; line < limit; line = Lines.startAfter(text, end, limit)) {
            end = Lines.endOf(text, line, limit);
            boolean isTitle = FailureLines.isTitle(text, line, end);
            TraceLine trace = FailureLines.traceIn(text, line, end, limit);
            boolean reportsFailure = trace != null || isTitle || FailureLines.isHeading(text, line, end);
            if (!reportsFailure || !reserved.get(line, end).isEmpty()) {
                continue;
            }
            values.addTo(found, text, unscanned, trace == null ? line : trace.start(), reserved);
            if (trace == null) {
                lines.style(line, end, isTitle ? exceptionType : exceptionMessage);
            } else {
                traces.style(lines, trace);
                if (trace.kind() == TracePart.HEADER) {
                    lines.style(trace.detailStart(), trace.detailEnd(), exceptionMessage);
                    values.addTo(found, text, trace.detailStart(), trace.detailEnd(), reserved);
                }
            }
            unscanned = end;
        }
        values.addTo(found, text, unscanned, limit, reserved);
        found.addAll(0, lines.toText().spans());
    }
}
