package io.github.logdye.internal.trace;

import io.github.logdye.Theme;
import io.github.logdye.internal.styled.Canvas;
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
            case FRAME ->
                styleFrame(
                        canvas,
                        canvas.text()
                                .subSequence(line.nameStart(), line.nameEnd())
                                .toString(),
                        line.start(),
                        line.detailStart(),
                        line.detailEnd(),
                        line.end());
            case NOTE -> canvas.style(line.start(), line.end(), libraryFrame);
            case SOURCE, OTHER -> {}
        }
    }

    /** Styles a frame of a class. Whatever follows the parenthesis after its place, such as a jar, recedes. */
    public void styleFrame(Canvas canvas, String className, int start, int placeStart, int placeEnd, int end) {
        if (!ownership.isApp(className)) {
            canvas.style(start, end, libraryFrame);
            return;
        }
        int frameEnd = Math.min(placeEnd + 1, end);
        canvas.style(start, frameEnd, appFrame);
        canvas.style(placeStart, placeEnd, source);
        canvas.style(frameEnd, end, libraryFrame);
    }
}
