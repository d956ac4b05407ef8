package io.github.logdye.internal.styled;

import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.SgrParameters;
import io.github.logdye.internal.text.Span;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Makes logged text harmless: colour codes become spans, and other control characters become visible.
 *
 * @param isRead whether a person reads the output, on a screen or a page, where a bidirectional override would reverse
 *     the text after it
 */
public record LoggedText(Newlines newlines, EscapeMode escapes, boolean isRead) {
    /** For text whose line ends are layout, and whose colour codes are meant. */
    public static final LoggedText KEEPING_LINES = new LoggedText(Newlines.KEEP, EscapeMode.STYLE);

    /** What starts a value's further lines. */
    public static final String INDENT = "    ";

    /** Beyond this, colour codes are still removed but style nothing, which bounds the memory that one value takes. */
    private static final int MOST_COLOURS = 100_000;

    private static final int LONGEST_LINK = 2048;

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

    /** Tells the parts of a text apart, where it is more than one value. */
    public enum Origin implements Span.Meaning {
        /** One value. A logged colour ends with it. */
        VALUE,
        /** Text whose line ends are layout, as in a stack trace. */
        LINES
    }

    /** Text that was not logged. Its control characters stay while it is unchanged, but for an escape. */
    public record Unlogged(String text) implements Span.Meaning {}

    public LoggedText(Newlines newlines, EscapeMode escapes) {
        this(newlines, escapes, false);
    }

    public LoggedText forReader() {
        return new LoggedText(newlines, escapes, true);
    }

    public LoggedText with(Newlines other) {
        return new LoggedText(other, escapes, isRead);
    }

    /** For what a theme makes, whose colour codes are meant. */
    public LoggedText readingCodes() {
        return escapes == EscapeMode.SHOW ? new LoggedText(newlines, EscapeMode.STYLE, isRead) : this;
    }

    /** Returns styled text that was logged with only its harmless styles, and no link to an address that it does not show. */
    public static StyledText harmless(StyledText logged) {
        String text = logged.toString();
        return Canvas.mapSpans(logged, span -> {
            Style style = harmless(span.style());
            int nearEnd = Math.min(text.length(), span.end() + LONGEST_LINK);
            boolean isShown = style.link() == null
                    || text.substring(span.start(), nearEnd).contains(style.link());
            return span.withStyle(isShown ? style : style.withLink(null));
        });
    }

    /** Hidden text could conceal what was logged, and blinking text is a nuisance. */
    private static Style harmless(Style style) {
        return style.without(Modifier.HIDDEN).without(Modifier.BLINK);
    }

    /** Tells whether a text holds a sequence that stays, and that a style within it would break. */
    public boolean keepsSequenceIn(String text) {
        return escapes == EscapeMode.RAW && Escapes.next(text, 0) >= 0;
    }

    public StyledText clean(String value) {
        return clean(StyledText.of(value));
    }

    /** Cleans a text. Its spans move along, and those of its colour codes come after them. */
    public StyledText clean(StyledText logged) {
        String text = logged.toString();
        int at = nextToChange(text, 0);
        if (at < 0) {
            return logged;
        }
        BitSet spared = unloggedIn(logged);
        BitSet valueEnds = valueEndsIn(logged);
        Edits edits = logged.edit();
        List<Span> colours = new ArrayList<>();
        while (at >= 0) {
            int valueEnd = valueEnds.nextSetBit(at + 1);
            Style style = Style.NONE;
            int styleStart = 0;
            while (at >= 0 && at < valueEnd) {
                int end = escapes == EscapeMode.STYLE ? Escapes.stylingEnd(text, at, valueEnd) : -1;
                if (end < 0) {
                    end = spared.get(at) ? at + 1 : replaceControl(text, at, edits);
                } else {
                    if (Escapes.isSgr(text, at, end)) {
                        addColour(styleStart, edits.newIndex(at), style, colours);
                        style = harmless(SgrParameters.apply(style, text, at, end));
                        styleStart = edits.newIndex(at);
                    }
                    edits.replace(at, end, "");
                }
                at = nextToChange(text, end);
            }
            addColour(styleStart, edits.newIndex(valueEnd), style, colours);
        }
        List<Span> spans = edits.spans();
        spans.addAll(colours);
        return StyledText.ofSpans(edits.text(), spans);
    }

    /** Returns the places that were not logged, whose control characters stay. */
    public static BitSet unloggedIn(StyledText logged) {
        String text = logged.toString();
        BitSet spared = new BitSet();
        for (Span span : logged.spans()) {
            boolean isUnlogged = span.meaning() instanceof Unlogged own
                    && own.text.length() == span.end() - span.start()
                    && text.startsWith(own.text, span.start());
            for (int i = span.start(); (isUnlogged || span.meaning() == Origin.LINES) && i < span.end(); i++) {
                if (isUnlogged ? text.charAt(i) != Escapes.ESC : Controls.lineEndLength(text, i, text.length()) > 0) {
                    spared.set(i);
                }
            }
        }
        return spared;
    }

    private static BitSet valueEndsIn(StyledText logged) {
        BitSet ends = new BitSet();
        ends.set(logged.toString().length());
        for (Span span : logged.spans()) {
            if (span.meaning() instanceof Origin) {
                ends.set(span.end());
            }
        }
        return ends;
    }

    private int nextToChange(String text, int from) {
        int at = printableEnd(text, from);
        while (at < text.length() && !changes(text, at, text.charAt(at))) {
            at = printableEnd(text, at + 1);
        }
        return at < text.length() ? at : -1;
    }

    /** Most text is printable ASCII, and a loop with no call in it passes that much sooner. */
    private static int printableEnd(String text, int from) {
        for (int at = from; at < text.length(); at++) {
            if ((char) (text.charAt(at) - ' ') > '~' - ' ') {
                return at;
            }
        }
        return text.length();
    }

    private boolean changes(String text, int at, char c) {
        if (Controls.lineEndLength(text, at, text.length()) > 0) {
            return newlines != Newlines.KEEP;
        }
        return escapes != EscapeMode.RAW && (Controls.isControl(c) || (isRead && Controls.isBidirectional(c)));
    }

    private int replaceControl(String text, int at, Edits edits) {
        int lineEnd = Controls.lineEndLength(text, at, text.length());
        if (lineEnd == 0) {
            edits.replace(at, at + 1, Controls.spell(text.charAt(at)));
        } else if (newlines == Newlines.ESCAPE) {
            edits.replace(at, at + lineEnd, lineEnd == 2 ? "\\r\\n" : "\\n");
        } else {
            edits.replace(at + lineEnd, at + lineEnd, INDENT);
        }
        return at + Math.max(lineEnd, 1);
    }

    private static void addColour(int start, int end, Style style, List<Span> colours) {
        if (start < end && !style.isNone() && colours.size() < MOST_COLOURS) {
            colours.add(new Span(start, end, style));
        }
    }
}
