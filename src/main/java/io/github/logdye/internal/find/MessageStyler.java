package io.github.logdye.internal.find;

import io.github.logdye.Theme;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.theme.MessageRole;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.Set;

/** Adds the ranges within a message: its arguments, its values, and the lines that report a failure. Immutable. */
public final class MessageStyler {
    /** Only this many leading characters of a message are highlighted. */
    public static final int LIMIT = 32 * 1024;

    private static final int LONGEST_ARGUMENT = 48;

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

    /** Tells whether {@link #argument} can add anything, and so whether locating the arguments is worth it. */
    public boolean marksArguments() {
        return !argument.isNone();
    }

    public boolean marksNothing() {
        return !marksArguments() && values.shownRoles() == 0 && !readsFailures;
    }

    public Style argumentStyle() {
        return argument;
    }

    public ValueStyler values() {
        return values;
    }

    /** Tells whether any line of a message would be styled as a part of a trace, or as a heading of a failure. */
    public boolean reportsFailure(CharSequence text) {
        int limit = text.length();
        if (!readsFailures || !FailureLines.mayBeIn(text, 0, limit)) {
            return false;
        }
        for (int line = 0, end; line < limit; line = Lines.startAfter(text, end, limit)) {
            end = Lines.endOf(text, line, limit);
            if (FailureLines.isTitle(text, line, end)
                    || FailureLines.isHeading(text, line, end)
                    || FailureLines.traceIn(text, line, end, 0, limit) != null) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether what filled one {@code {}} is marked. Emphasis on a long text only makes it loud. */
    public static boolean isEmphasised(CharSequence text, int start, int end) {
        return end - start <= LONGEST_ARGUMENT && Chars.indexOf(text, '\n', start, end) < 0;
    }

    /** Marks what filled one {@code {}}, if it is short. */
    public void argument(Canvas canvas, int start, int end) {
        if (isEmphasised(canvas.text(), start, end)) {
            canvas.style(start, end, argument);
        }
    }

    /**
     * Marks the values and the lines of stack traces in a part of the canvas.
     *
     * @param firstEmphasis the first of the ranges that {@link #argument} added
     * @param firstExplicit the first range after those. From there on, the finders keep out of each range that has a
     *     colour, or no style at all.
     */
    public void style(Canvas canvas, int start, int end, int firstEmphasis, int firstExplicit, TokenScanner scanner) {
        int limit = Math.min(end, start + LIMIT);
        scanner.reserved().reset(canvas.ranges(), firstExplicit, start, limit);
        if (readsFailures && FailureLines.mayBeIn(canvas.text(), start, limit)) {
            styleByLine(canvas, start, limit, firstEmphasis, firstExplicit, scanner);
        } else {
            values.style(canvas, start, limit, firstEmphasis, firstExplicit, scanner);
        }
    }

    /** The same for a part that has no ranges to heed. */
    public void style(Canvas canvas, int start, int end, TokenScanner scanner) {
        int next = canvas.ranges().size();
        style(canvas, start, end, next, next, scanner);
    }

    /** Marks an exception's message like any other, and makes its first line stand out. */
    public void exceptionMessage(Canvas canvas, int start, int end, TokenScanner scanner) {
        int firstEmphasis = canvas.ranges().size();
        canvas.style(start, Lines.endOf(canvas.text(), start, end), exceptionMessage);
        style(canvas, start, end, firstEmphasis, canvas.ranges().size(), scanner);
    }

    /** The lines between two that report a failure are scanned together, since SQL may run over several. */
    private void styleByLine(
            Canvas canvas, int start, int limit, int firstEmphasis, int emphasisEnd, TokenScanner scanner) {
        CharSequence text = canvas.text();
        int unscanned = start;
        int emphasis = firstEmphasis;
        for (int line = start, end; line < limit; line = Lines.startAfter(text, end, limit)) {
            end = Lines.endOf(text, line, limit);
            boolean isTitle = FailureLines.isTitle(text, line, end);
            TraceLine trace = FailureLines.traceIn(text, line, end, start, limit);
            boolean reportsFailure = trace != null || isTitle || FailureLines.isHeading(text, line, end);
            if (!reportsFailure || scanner.reserved().touches(line, end)) {
                continue;
            }
            values.style(canvas, unscanned, trace == null ? line : trace.start(), emphasis, emphasisEnd, scanner);
            while (emphasis < emphasisEnd && canvas.ranges().start(emphasis) < end) {
                emphasis++;
            }
            if (trace == null) {
                canvas.style(line, end, isTitle ? exceptionType : exceptionMessage);
            } else {
                styleTraceLine(canvas, trace, scanner);
            }
            unscanned = end;
        }
        values.style(canvas, unscanned, limit, emphasis, emphasisEnd, scanner);
    }

    private void styleTraceLine(Canvas canvas, TraceLine line, TokenScanner scanner) {
        traces.style(canvas, line);
        if (line.kind() == TraceLine.Shape.HEADER) {
            int emphasis = canvas.ranges().size();
            canvas.style(line.detailStart(), line.detailEnd(), exceptionMessage);
            values.style(
                    canvas,
                    line.detailStart(),
                    line.detailEnd(),
                    emphasis,
                    canvas.ranges().size(),
                    scanner);
        }
    }

    /** Returns a message with its values marked, but for the parts that have a colour already. */
    public StyledText style(StyledText message) {
        Canvas canvas = new Canvas().append(message);
        style(canvas, 0, canvas.length(), 0, 0, new TokenScanner());
        return canvas.toText();
    }

    /** Marks the values in a part of a canvas, whatever styles it has. */
    public void style(Canvas canvas, int start, int end) {
        style(canvas, start, end, new TokenScanner());
    }

    /** Marks an exception's message like any other, and makes its first line stand out. */
    public void exceptionMessage(Canvas canvas, int start, int end) {
        exceptionMessage(canvas, start, end, new TokenScanner());
    }
}
