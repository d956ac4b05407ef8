package io.github.logdye.internal.text;

import io.github.logdye.style.Style;

/** Turns the SGR codes and OSC 8 links in trusted text into ranges. The style carries over from one read to the next. */
public final class EscapeReader {
    private final boolean keepOtherSequences;
    private Style style = Style.NONE;

    /** Other sequences, such as cursor moves, are kept as text or dropped. */
    public EscapeReader(boolean keepOtherSequences) {
        this.keepOtherSequences = keepOtherSequences;
    }

    /** Appends the text, which must not end within a sequence that a later read completes. */
    public void read(CharSequence ansi, Canvas canvas) {
        int position = 0;
        for (int start = Escapes.next(ansi, 0); start >= 0; start = Escapes.next(ansi, position)) {
            copy(ansi, position, start, canvas);
            int end = Escapes.end(ansi, start, ansi.length());
            position = end >= 0 ? end : Escapes.openerEnd(ansi, start, ansi.length());
            // The opener of a broken sequence always goes, or it would join whatever is written next.
            if (end >= 0 && !restyle(ansi, start, end) && keepOtherSequences) {
                copy(ansi, start, position, canvas);
            }
        }
        copy(ansi, position, ansi.length(), canvas);
    }

    private boolean restyle(CharSequence ansi, int start, int end) {
        if (Escapes.isSgr(ansi, start, end)) {
            style = SgrParameters.apply(style, ansi, start, end);
            return true;
        }
        String url = Escapes.linkTarget(ansi, start, end);
        if (url != null) {
            style = style.withLink(url.isEmpty() ? null : url);
        }
        return url != null;
    }

    private void copy(CharSequence ansi, int start, int end, Canvas canvas) {
        int offset = canvas.length();
        canvas.text().append(ansi, start, end);
        canvas.style(offset, canvas.length(), style);
    }
}
