package io.github.logdye.internal.print;

import io.github.logdye.internal.StyleBits;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.internal.text.Runs;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Prints canvases to UTF-8, and gathers the bytes until it is cleared. Reusable, and not thread-safe. */
public final class BytePrinter extends LineSplitter {
    private static final int ESCAPED_AT_A_TIME = 8192;

    /** No style starts further into a canvas. Codes around millions of short lines would outgrow the text many times. */
    private static final int STYLED_CHARS = 1 << 20;

    private static final Splices NO_SPLICES = new Splices();
    private static final RangeList NO_RANGES = new RangeList();

    private final PrinterCodes codes;
    private final boolean styled;
    private final boolean keepLoneSurrogates;
    private final ByteLine out;
    private final Runs runs = new Runs();
    private @Nullable LookEdges lookEdges;
    private int markedSize;
    private long markedStyle;

    /**
     * Starts empty.
     *
     * @param styled false to ignore all ranges
     * @param keepLoneSurrogates true if the result is taken by {@link #toString}, and false if as bytes
     */
    public BytePrinter(PrinterCodes codes, boolean styled, boolean keepLoneSurrogates) {
        this.codes = codes;
        this.styled = styled;
        this.keepLoneSurrogates = keepLoneSurrogates;
        this.out = new ByteLine(keepLoneSurrogates);
    }

    public void print(Canvas canvas) {
        RangeList ranges = styled ? canvas.ranges() : NO_RANGES;
        if (canvas.length() < STYLED_CHARS && !codes.escapes() && ranges.isFlat(canvas.length())) {
            printFlat(canvas.text(), ranges);
        } else {
            print(canvas, NO_SPLICES);
        }
    }

    /** Needs no merge, since each range is a run, and so is each gap between two. */
    private void printFlat(TextBuffer text, RangeList ranges) {
        out.reserve(text.length());
        int unusual = text.indexOfUnusual(0, text.length());
        for (int at = 0, range = 0, end; at < text.length(); at = end) {
            long style = StyleBits.NONE;
            end = range < ranges.size() ? ranges.start(range) : text.length();
            if (end == at) {
                style = ranges.bits(range);
                end = ranges.end(range++);
            }
            if (end <= unusual || (style == StyleBits.NONE && isWholeAscii(text, at, end))) {
                out.write(codes.between(openStyle(), style), text.bytes(), at, end);
                assumeOpen(style);
            } else {
                text(text, at, end, PackedStyles.styleOf(style, null));
            }
            unusual = end > unusual ? text.indexOfUnusual(end, text.length()) : unusual;
        }
        restyle(StyleBits.NONE, null);
    }

    /** Prints a canvas with what is spliced into it. */
    public void print(Canvas canvas, Splices splices) {
        if (canvas.length() > 0) {
            printRuns(canvas, splices);
        }
        restyle(StyleBits.NONE, null);
    }

    private void printRuns(Canvas canvas, Splices splices) {
        TextBuffer text = canvas.text();
        // Growing step by step would hold a large text twice.
        out.reserve(text.length());
        runs.merge(styled ? canvas.ranges() : NO_RANGES, text.length());
        int splice = 0;
        int place = splices.place(0);
        int unusual = text.indexOfUnusual(0, text.length());
        int at = 0;
        for (int run = 0; run < runs.count(); run++) {
            int end = runs.end(run);
            for (; place < end; place = splices.place(++splice)) {
                unusual = at < place ? write(text, at, place, runs.bits(run), runs.link(run), unusual) : unusual;
                print(splices.text(splice));
                at = place + 1;
            }
            unusual = at < end ? write(text, at, end, runs.bits(run), runs.link(run), unusual) : unusual;
            at = end;
        }
    }

    /**
     * Writes a part of a run.
     *
     * @param unusual the next place with a line end to split at, or with something to encode
     * @return the next such place after the part
     */
    private int write(TextBuffer text, int start, int end, long style, @Nullable String link, int unusual) {
        if (end > unusual || start >= STYLED_CHARS || link != null || codes.needsEscaping(text, start, end)) {
            text(text, start, end, start < STYLED_CHARS ? PackedStyles.styleOf(style, link) : Style.NONE);
            return end > unusual ? text.indexOfUnusual(end, text.length()) : unusual;
        }
        restyle(style, null);
        out.writeAscii(text, start, end);
        return unusual;
    }

    /** With no style to close before them, line ends need no splitting, unless the part has half of a CRLF. */
    private static boolean isWholeAscii(TextBuffer text, int start, int end) {
        byte[] bytes = text.bytes();
        return bytes[end - 1] != '\r' && (start == 0 || bytes[start - 1] != '\r') && text.isAscii(start, end);
    }

    public void print(Printed printed) {
        restyle(StyleBits.NONE, null);
        out.write(printed);
    }

    /** Prints a stencil that is filled with a time of day. */
    public void print(Stencil stencil, int millis) {
        restyle(StyleBits.NONE, null);
        out.write(stencil, millis);
    }

    /**
     * Prints a text in one style, which stays open, for a printer that escapes nothing.
     *
     * @param lineFeedsStay whether a line feed counts as clean, where there is no style to close before it
     * @return false, having printed nothing, if it is long, has a control character or may have half a character
     */
    public boolean printIfClean(String text, long style, boolean lineFeedsStay) {
        if (text.isEmpty()) {
            return true;
        }
        byte[] utf8 = CleanUtf8.of(text, lineFeedsStay && style == StyleBits.NONE);
        // The encoder has made "?" of a lone surrogate.
        if (utf8 == null || (keepLoneSurrogates && Controls.hasSurrogate(text))) {
            return false;
        }
        restyle(styled ? style : StyleBits.NONE, null);
        out.write(utf8);
        return true;
    }

    /** The style stays open. */
    public void printSpaces(int count, long style) {
        restyle(style, null);
        out.writeSpaces(count);
    }

    /** Starts to gather the edges of a text, for {@link #print(TextBuffer, LookEdges, LookTable)}. */
    public LookEdges edgesFor(int length) {
        if (lookEdges == null) {
            lookEdges = new LookEdges();
        }
        lookEdges.begin(length);
        return lookEdges;
    }

    /** Prints a text that is not empty by its looks, for a printer that escapes nothing. The last style stays open. */
    public void print(TextBuffer text, LookEdges edges, LookTable looks) {
        boolean ascii = text.isPrintableAscii();
        byte[] bytes = text.bytes();
        long[] places = edges.places;
        int start = 0;
        int look = edges.takeFlips(0);
        int open = looks.indexOf(look);
        places[0] &= ~1L;
        int unusual = text.indexOfUnusual(0, text.length());
        if (ascii) {
            restyle(looks.style(open), null);
        }
        for (int word = 0; start < text.length(); word++) {
            for (long left = places[word]; left != 0; left &= left - 1) {
                int end = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                int next = looks.indexOf(look);
                if (ascii) {
                    out.write(looks.change(open, next, codes), bytes, start, end);
                } else {
                    unusual = write(text, start, end, looks.style(next), null, unusual);
                }
                open = next;
                look ^= edges.takeFlips(end);
                start = end;
            }
            places[word] = 0;
        }
        if (ascii) {
            assumeOpen(looks.style(open));
        }
        edges.dirty = false;
    }

    /** Notes the place that {@link #backToMark} returns to. No link may be open. */
    public void mark() {
        markedSize = out.size();
        markedStyle = openStyle();
    }

    public void backToMark() {
        out.truncate(markedSize);
        assumeOpen(markedStyle);
    }

    /** Returns what was printed for a terminal, without its codes. */
    public String shownText() {
        return styled ? Escapes.strip(toString()) : toString();
    }

    /** Takes the codes out of what was printed for a terminal. */
    public void dropStyles() {
        if (styled) {
            String shown = shownText();
            out.truncate(0);
            out.write(shown);
            assumeOpen(StyleBits.NONE);
        }
    }

    /** Prints a text for later splicing. This printer's own bytes stay as they are. */
    public Printed printAhead(StyledText text) {
        Canvas canvas = new Canvas();
        canvas.append(text);
        BytePrinter ahead = new BytePrinter(codes, styled, keepLoneSurrogates);
        ahead.print(canvas);
        return new Printed(ahead.toArray(), text);
    }

    /** Writes markup as it is. */
    public void raw(String markup) {
        out.write(markup);
    }

    @Override
    protected void writeText(CharSequence source, int start, int end) {
        TextBuffer text = (TextBuffer) source;
        if (codes.needsEscaping(text, start, end)) {
            writeEscaped(text, start, end);
        } else if (text.isAscii(start, end)) {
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
    protected void writeChange(long from, @Nullable String fromLink, long to, @Nullable String toLink) {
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
}
