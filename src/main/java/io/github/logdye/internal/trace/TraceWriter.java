package io.github.logdye.internal.trace;

import io.github.logdye.Theme;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Turns a trace, folded or not, into styled lines in Logback's text. Every output takes its traces from here. The root
 * cause is the one bold header. Thread-safe.
 */
public final class TraceWriter {
    private final TraceStyler frames;
    private final LoggedText cleaning;
    private final UnaryOperator<StyledText> highlight;
    private final Style cause;
    private final Style type;
    private final Style root;
    private final Style quiet;
    private final Style code;

    /**
     * Takes the theme as its output format sees it.
     *
     * @param highlight styles an exception's message, once that is cleaned
     */
    public TraceWriter(Theme theme, Ownership ownership, LoggedText cleaning, UnaryOperator<StyledText> highlight) {
        this.cleaning = cleaning;
        this.highlight = highlight;
        frames = new TraceStyler(theme, ownership);
        cause = theme.dye("exception.cause").style();
        type = theme.dye("exception.type").style();
        root = theme.dye("exception.root").style();
        quiet = theme.dye("frame.library").style();
        code = theme.dye("frame.code").style();
    }

    public List<WrittenLine> lines(Trace trace) {
        List<WrittenLine> lines = new ArrayList<>();
        int rootIndex = trace.root();
        for (int i = 0; i < trace.all().size(); i++) {
            Thrown thrown = trace.all().get(i);
            lines.add(header(thrown, i == rootIndex));
            for (TraceEntry entry : thrown.entries()) {
                // Logback sets a last count of skipped frames off with a space alone.
                int tabs = entry.kind() == TracePart.NOTE && entry.text().startsWith(" ") ? 0 : thrown.depth() + 1;
                StyledText text = cleaning.clean(styled(entry));
                lines.add(new WrittenLine(
                        entry.kind(), tabs, text, text.toString().length()));
            }
        }
        return lines;
    }

    private WrittenLine header(Thrown thrown, boolean isRoot) {
        StyledText name = cleaning.clean(name(thrown, isRoot));
        StyledText message = highlight.apply(cleaning.clean(thrown.message()));
        StyledText header = Canvas.join(name, message, StyledText.of(thrown.closing(), cause));
        return new WrittenLine(
                TracePart.HEADER,
                thrown.depth(),
                isRoot ? header : withoutBold(header),
                name.toString().length());
    }

    /**
     * Eclipse links a name only if no colour code touches it, so one style runs from the space before it to its colon.
     * An underline or a background would show on that space, and stays on the name.
     */
    private StyledText name(Thrown thrown, boolean isRoot) {
        Canvas text =
                new Canvas().append(thrown.caption()).append(thrown.type()).append(thrown.colon());
        int start = thrown.caption().length();
        int end = start + thrown.type().length();
        int captionEnd = thrown.caption().stripTrailing().length();
        Style style = isRoot ? root.over(type) : type;
        text.style(0, captionEnd, cause);
        if (start < end && !Span.showsOnSpaces(style)) {
            text.style(captionEnd, Math.min(end + 1, text.length()), style);
        } else {
            text.style(start, end, type);
            text.style(start + thrown.type().lastIndexOf('.') + 1, end, isRoot ? root : Style.NONE);
        }
        return text.toText();
    }

    private static StyledText withoutBold(StyledText text) {
        return Canvas.mapSpans(text, span -> span.withStyle(span.style().without(Modifier.BOLD)));
    }

    private StyledText styled(TraceEntry entry) {
        String line = entry.text();
        Canvas text = new Canvas().append(line).append(entry.jar());
        switch (entry.kind()) {
            case FRAME -> {
                int close = line.lastIndexOf(')');
                int end = close < 0 ? line.length() : close;
                int open = line.lastIndexOf('(', close);
                frames.styleFrame(text, entry.className(), 0, open < 0 ? end : open + 1, end, text.length());
            }
            case NOTE -> text.style(0, line.length(), quiet);
            case SOURCE -> {
                int number = line.length() - line.stripLeading().length();
                int barEnd = line.indexOf(' ', number) + 2;
                text.style(number, barEnd, quiet).style(barEnd + 1, line.length(), code);
            }
            default -> {}
        }
        return text.toText();
    }
}
