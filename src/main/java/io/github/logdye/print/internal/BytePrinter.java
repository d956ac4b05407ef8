package io.github.logdye.print.internal;

import io.github.logdye.style.Style;
import io.github.logdye.style.internal.StyleBits;
import io.github.logdye.text.StyledText;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.PackedStyles;
import io.github.logdye.text.internal.RangeSink;
import io.github.logdye.text.internal.TextBuffer;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Prints canvases to UTF-8, and gathers the bytes until it is cleared. Reusable, and not thread-safe. */
public final class BytePrinter extends LineSplitter {
    private static final int ESCAPED_AT_A_TIME = 8192;

    /** No style starts further into a canvas. Codes around millions of short lines would outgrow the text many times. */
    private static final int STYLED_CHARS = 1 << 20;

    private static final Splices NO_SPLICES = new Splices();

    private final PrinterCodes codes;
    private final boolean keepLoneSurrogates;
    private final ByteLine out;

    /**
     * Starts empty.
     *
     * @param keepLoneSurrogates true if the result is taken by {@link #toString}, and false if as bytes
     */
    public BytePrinter(PrinterCodes codes, boolean keepLoneSurrogates) {
        this.codes = codes;
        this.keepLoneSurrogates = keepLoneSurrogates;
        this.out = new ByteLine(keepLoneSurrogates);
    }

    public void print(Canvas canvas, boolean styled) {
        print(canvas, NO_SPLICES, styled);
    }

    /** Prints a canvas with what is spliced into it; unless it is styled, without its ranges. */
    public void print(Canvas canvas, Splices splices, boolean styled) {
        // Growing step by step would hold a large text twice.
        out.reserve(canvas.length());
        Runs runs = new Runs(canvas.text(), splices, styled);
        if (styled && canvas.ranges().size() > 0) {
            canvas.ranges().flatten(canvas.length(), runs);
            restyle(StyleBits.NONE, null);
        } else {
            runs.run(0, canvas.length(), StyleBits.NONE, null);
        }
    }

    /** Prints a text for later splicing. This printer's own bytes stay as they are. */
    public Printed printAhead(StyledText text) {
        Canvas canvas = new Canvas();
        canvas.append(text);
        BytePrinter ahead = new BytePrinter(codes, keepLoneSurrogates);
        ahead.print(canvas, true);
        Snippet styled = new Snippet(ahead.toArray());
        ahead.clear();
        ahead.print(canvas, false);
        return new Printed(text, styled, new Snippet(ahead.toArray()));
    }

    /** Writes markup as it is. */
    public void raw(String markup) {
        out.write(markup);
    }

    @Override
    void writeText(CharSequence source, int start, int end) {
        TextBuffer text = (TextBuffer) source;
        if (codes.needsEscaping(text, start, end)) {
            writeEscaped(text, start, end);
        } else if (text.isAscii()) {
            out.writeAscii(text, start, end);
        } else {
            out.write(text, start, end);
        }
    }

    private void writeEscaped(TextBuffer text, int start, int end) {
        for (int from = start, to; from < end; from = to) {
            to = Math.min(end, from + ESCAPED_AT_A_TIME);
            to = to < end && isInsidePair(text, to) ? to + 1 : to;
            out.write(codes.escape(text.substring(from, to)));
        }
    }

    @Override
    void writeChange(long from, @Nullable String fromLink, long to, @Nullable String toLink) {
        if (fromLink == null && toLink == null) {
            out.write(codes.between(from, to));
        } else {
            out.write(codes.between(PackedStyles.styleOf(from, fromLink), PackedStyles.styleOf(to, toLink)));
        }
    }

    public int size() {
        return out.size();
    }

    public boolean isAscii() {
        return out.isAscii();
    }

    public byte[] toArray() {
        return out.toArray();
    }

    public void writeTo(OutputStream stream) throws IOException {
        out.writeTo(stream);
    }

    /** Forgets what was printed, and lets go of the room that a large text took. */
    public void clear() {
        out.clear();
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private final class Runs implements RangeSink {
        private final TextBuffer text;
        private final Splices splices;
        private final boolean styled;
        private int nextSplice;
        private int nextPlace;
        /** Up to here the text has no line end to split at, and nothing to encode. */
        private int nextUnusual;

        Runs(TextBuffer text, Splices splices, boolean styled) {
            this.text = text;
            this.splices = splices;
            this.styled = styled;
            nextPlace = splices.place(0);
            nextUnusual = text.indexOfUnusual(0, text.length());
        }

        @Override
        public void run(int start, int end, Style style) {
            run(start, end, PackedStyles.bitsOf(style), style.link());
        }

        @Override
        public void run(int start, int end, long bits, @Nullable String link) {
            int from = nextPlace < end ? writeSplices(start, end) : start;
            if (start < STYLED_CHARS) {
                write(from, end, bits, link);
            } else {
                write(from, end, StyleBits.NONE, null);
            }
        }

        /** Writes an unstyled run up to the end of its last splice, and returns that index. */
        private int writeSplices(int start, int end) {
            int from = start;
            while (nextPlace < end) {
                write(from, nextPlace, StyleBits.NONE, null);
                restyle(StyleBits.NONE, null);
                splices.write(nextSplice++, styled, out);
                from = nextPlace + 1;
                nextPlace = splices.place(nextSplice);
            }
            return from;
        }

        private void write(int start, int end, long bits, @Nullable String link) {
            if (start >= end) {
                return;
            }
            if (end < nextUnusual && !codes.needsEscaping(text, start, end)) {
                restyle(bits, link);
                out.writeAscii(text, start, end);
            } else {
                text(text, start, end, PackedStyles.styleOf(bits, link));
                nextUnusual = nextUnusual < end ? text.indexOfUnusual(end, text.length()) : nextUnusual;
            }
        }
    }
}
