package io.github.logdye.internal.find;

import io.github.logdye.Theme;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.style.Style;

/** Puts the roles on lines of a stack trace that stand on a canvas. It changes no text. Thread-safe. */
public final class TraceStyler {
    private final Ownership ownership;
    private final Style type;
    private final Style cause;
    private final Style appFrame;
    private final Style libraryFrame;
    private final Style source;

    /** Takes the theme as its output format sees it. */
    public TraceStyler(Theme theme, Ownership ownership) {
        this.ownership = ownership;
        type = theme.dye("exception.type").style();
        cause = theme.dye("exception.cause").style();
        appFrame = theme.dye("frame.app").style();
        libraryFrame = theme.dye("frame.library").style();
        source = theme.dye("frame.source").style();
    }

    /** Styles a line that was read from the canvas's text, but for a header's message, which is the caller's. */
    public void style(Canvas canvas, TraceLine line) {
        switch (line.kind()) {
            case HEADER -> {
                canvas.style(line.start(), line.nameStart(), cause);
                canvas.style(line.nameStart(), line.nameEnd(), type);
                canvas.style(line.detailEnd(), line.end(), cause);
            }
            case FRAME -> styleFrame(canvas, line);
            case NOTE -> canvas.style(line.start(), line.end(), libraryFrame);
            case OTHER -> {}
        }
    }

    /** Styles a frame that is all of a canvas and ends in a jar of some length. The ranges that it adds do not overlap. */
    public void styleFrame(Canvas canvas, String className, String place, int jarLength) {
        int end = canvas.length();
        if (!ownership.isApp(className)) {
            canvas.style(0, end, libraryFrame);
            return;
        }
        int frameEnd = Math.max(0, end - jarLength);
        int close = Chars.lastIndexOf(canvas.text(), ')', 0, frameEnd);
        int open = close >= place.length() && Chars.startsWith(canvas.text(), place, close - place.length())
                ? close - place.length()
                : Math.max(0, close);
        canvas.style(0, open, appFrame);
        canvas.style(open, close, source.over(appFrame));
        canvas.style(Math.max(0, close), frameEnd, appFrame);
        canvas.style(frameEnd, end, libraryFrame);
    }

    private void styleFrame(Canvas canvas, TraceLine line) {
        if (!ownership.isApp(
                canvas.text().subSequence(line.nameStart(), line.nameEnd()).toString())) {
            canvas.style(line.start(), line.end(), libraryFrame);
            return;
        }
        int frameEnd = line.detailEnd() + 1;
        canvas.style(line.start(), frameEnd, appFrame);
        canvas.style(line.detailStart(), line.detailEnd(), source);
        canvas.style(frameEnd, line.end(), libraryFrame);
    }
}
