package io.github.logdye.internal.text;

import io.github.logdye.style.Style;
import java.util.List;

/** Turns the SGR codes and OSC 8 links in trusted text into spans. The style carries over from one read to the next. */
public final class EscapeReader {
    private final boolean keepOtherSequences;
    private Style style = Style.NONE;

    /** Other sequences, such as cursor moves, are kept as text or dropped. */
    public EscapeReader(boolean keepOtherSequences) {
        this.keepOtherSequences = keepOtherSequences;
    }

    /**
     * Returns a text without its codes, and adds a span for each styled part of it. The text must not end within a
     * sequence that a later read completes.
     */
    public String read(CharSequence ansi, List<Span> spans) {
        StringBuilder plain = new StringBuilder(ansi.length());
        int position = 0;
        for (int start = Escapes.next(ansi, 0); start >= 0; start = Escapes.next(ansi, position)) {
            copy(ansi.subSequence(position, start), plain, spans);
            int end = Escapes.end(ansi, start, ansi.length());
            position = end >= 0 ? end : Escapes.openerEnd(ansi, start, ansi.length());
            // The opener of a broken sequence always goes, or it would join whatever is written next.
            if (end >= 0 && !restyle(ansi, start, end) && keepOtherSequences) {
                copy(ansi.subSequence(start, position), plain, spans);
            }
        }
        copy(ansi.subSequence(position, ansi.length()), plain, spans);
        return plain.toString();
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

    private void copy(CharSequence part, StringBuilder plain, List<Span> spans) {
        if (!part.isEmpty() && !style.isNone()) {
            spans.add(new Span(plain.length(), plain.length() + part.length(), style));
        }
        plain.append(part);
    }
}
