package io.github.logdye.internal.text;

import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.BitSet;

/**
 * Makes the logged text that ends a canvas harmless: colour codes become ranges within it, and other control characters
 * become visible. Immutable.
 */
public record LoggedText(Newlines newlines, EscapeMode escapes) {
    /** For text whose line ends are layout, and whose colour codes are meant. */
    public static final LoggedText KEEPING_LINES = new LoggedText(Newlines.KEEP, EscapeMode.STYLE);

    /** What starts a value's further lines, unless the caller knows better. */
    public static final String INDENT = "    ";

    /** Beyond this, colour codes are still removed but style nothing, which bounds the memory that one value takes. */
    private static final int MOST_RANGES = 100_000;

    private static final BitSet NOWHERE = new BitSet(0);

    /** What becomes of a line end. */
    public enum Newlines {
        KEEP,
        /** The next line is indented, so it cannot pass for an event. */
        INDENT,
        /** It is spelled with a backslash, so the value stays on one line. */
        ESCAPE
    }

    /** What becomes of the other control characters. */
    public enum EscapeMode {
        /** Colour codes become styles, and the rest visible text. */
        STYLE,
        /** All become visible text. */
        SHOW,
        /** All stay as they are. */
        RAW
    }

    /** Hidden text could conceal what was logged, and blinking text is a nuisance. */
    public static Style harmless(Style style) {
        return style.without(Modifier.HIDDEN).without(Modifier.BLINK);
    }

    /** Cleans one value. The ranges from {@code firstRange} on move with their text. */
    public void clean(Canvas canvas, int start, int firstRange) {
        clean(canvas, start, firstRange, INDENT);
    }

    public void clean(Canvas canvas, int start, int firstRange, String indent) {
        if (!canvas.text().isPrintableAscii()) {
            clean(canvas, start, firstRange, indent, NOWHERE, NOWHERE);
        }
    }

    /**
     * Cleans text in which several values and the pattern's own text mix.
     *
     * @param own the indexes of the control characters that were not logged, and so stay
     * @param valueEnds the indexes at which a logged colour ends
     */
    public void clean(Canvas canvas, int start, int firstRange, String indent, BitSet own, BitSet valueEnds) {
        TextBuffer text = canvas.text();
        int at = nextToChange(text, start);
        if (at < 0) {
            return;
        }
        Rewrite rewrite = canvas.rewrite(at, firstRange);
        Style style = Style.NONE;
        int styleStart = 0;
        int valueEnd = -1;
        while (true) {
            if (at < 0 || at >= valueEnd) {
                if (!style.isNone()) {
                    addStyle(canvas, styleStart, rewrite.newIndex(valueEnd), style);
                    style = Style.NONE;
                }
                if (at < 0) {
                    break;
                }
                valueEnd = valueEnds.length() > at + 1 ? valueEnds.nextSetBit(at + 1) : text.length();
            }
            int end = harmlessSequenceEnd(text, at, valueEnd);
            if (end < 0) {
                end = own.get(at) ? at + 1 : replaceControl(text, at, indent, rewrite);
            } else {
                if (Escapes.isSgr(text, at, end)) {
                    addStyle(canvas, styleStart, rewrite.newIndex(at), style);
                    style = harmless(SgrParameters.apply(style, text, at, end));
                    styleStart = rewrite.newIndex(at);
                }
                rewrite.replace(at, end, "");
            }
            at = nextToChange(text, end);
        }
        rewrite.finish();
    }

    private int nextToChange(TextBuffer text, int from) {
        int at = text.indexOfControl(from, text.length());
        while (at >= 0 && stays(text, at)) {
            at = text.indexOfControl(at + 1, text.length());
        }
        return at;
    }

    private boolean stays(TextBuffer text, int at) {
        return Controls.lineEndLength(text, at, text.length()) > 0
                ? newlines == Newlines.KEEP
                : escapes == EscapeMode.RAW;
    }

    /** Returns the end of a sequence that is removed, since it only styles or resets, or -1. */
    private int harmlessSequenceEnd(TextBuffer text, int at, int limit) {
        return escapes == EscapeMode.STYLE ? Escapes.stylingEnd(text, at, limit) : -1;
    }

    private int replaceControl(TextBuffer text, int at, String indent, Rewrite rewrite) {
        int lineEnd = Controls.lineEndLength(text, at, text.length());
        if (lineEnd == 0) {
            rewrite.replace(at, at + 1, Controls.spell(text.charAt(at)));
        } else if (newlines == Newlines.ESCAPE) {
            rewrite.replace(at, at + lineEnd, lineEnd == 2 ? "\\r\\n" : "\\n");
        } else {
            rewrite.replace(at + lineEnd, at + lineEnd, indent);
        }
        return at + Math.max(lineEnd, 1);
    }

    private static void addStyle(Canvas canvas, int start, int end, Style style) {
        if (start < end && !style.isNone() && canvas.ranges().size() < MOST_RANGES) {
            canvas.ranges().add(start, end, style);
        }
    }

    public StyledText clean(String value) {
        return clean(StyledText.of(value));
    }

    public StyledText clean(StyledText value) {
        Canvas canvas = new Canvas().append(value);
        clean(canvas, 0, 0);
        return canvas.toText();
    }
}
