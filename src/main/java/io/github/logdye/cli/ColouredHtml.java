package io.github.logdye.cli;

import io.github.logdye.cli.io.SequenceSplitter;
import io.github.logdye.cli.io.StandardOutput;
import io.github.logdye.internal.print.PrintRun;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.EscapeReader;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.Span;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;

/** Writes the text of one input as HTML, in the styles that its sequences set. */
final class ColouredHtml implements SequenceSplitter.Receiver {
    /** A link is written again on each line that it covers, so a longer one is left out. */
    private static final int LONGEST_LINK = 4096;

    private static final String END_OF_LINK = "\033]8;;\007";

    // How much text is gathered, and how much of it is printed at once: both bound the memory that the markup takes.
    private static final int BATCH = 8192;
    private static final int LINKED_SLICE = 128;

    private final StandardOutput out;
    private final EscapeReader reader = new EscapeReader(false);
    private Canvas canvas = new Canvas();
    private final PrintRun run = new PrintRun(Printer.html()::escape, Printer.html()::change);
    private Style lastStyle = Style.NONE;

    ColouredHtml(StandardOutput out) {
        this.out = out;
    }

    @Override
    public void text(char[] chars, int start, int end) {
        for (int from = start; from < end; from += BATCH) {
            read(new String(chars, from, Math.min(BATCH, end - from)));
            if (canvas.length() >= BATCH) {
                flush();
            }
        }
    }

    @Override
    public void sequence(char[] chars, int start, int end) {
        CharSequence sequence = CharBuffer.wrap(chars, start, end - start);
        if (sequence.length() <= LONGEST_LINK) {
            read(sequence);
        } else if (Escapes.linkTarget(sequence, 0, sequence.length()) != null) {
            read(END_OF_LINK);
        }
    }

    private void read(CharSequence ansi) {
        List<Span> spans = new ArrayList<>();
        canvas.append(StyledText.ofSpans(reader.read(ansi, spans), spans));
    }

    /** Holds back a last CR or high surrogate, whose meaning depends on the next char. */
    @Override
    public void flush() {
        int length = canvas.length();
        char last = length == 0 ? 0 : canvas.text().charAt(length - 1);
        boolean held = last == '\r' || Character.isHighSurrogate(last);
        print(held ? length - 1 : length);
        if (held) {
            canvas.append(String.valueOf(last), lastStyle);
        }
    }

    void finish() {
        print(canvas.length());
        out.write(run.finish());
    }

    private void print(int length) {
        StyledText styled = canvas.toText();
        String text = styled.toString().substring(0, length);
        int position = 0;
        lastStyle = Style.NONE;
        for (StyledText.Range range : styled.ranges()) {
            print(text, position, Math.min(range.start(), length), Style.NONE);
            position = Math.min(range.end(), length);
            lastStyle = range.end() == canvas.length() ? range.style() : Style.NONE;
            // A log hides nothing from its reader.
            print(text, range.start(), position, range.style().without(Modifier.HIDDEN));
        }
        print(text, position, length, Style.NONE);
        canvas = new Canvas();
        out.write(run.drain());
    }

    private void print(String text, int start, int end, Style style) {
        if (style.link() == null) {
            run.text(text, start, end, style);
            return;
        }
        for (int from = start; from < end; from += LINKED_SLICE) {
            run.text(text, from, Math.min(end, from + LINKED_SLICE), style);
            out.write(run.drain());
        }
    }
}
