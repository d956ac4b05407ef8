package io.github.logdye.cli.io;

import static io.github.logdye.cli.io.CharSource.CHUNK;

import io.github.logdye.internal.text.Escapes;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.Arrays;

/** Parts a stream into text and escape sequences, in bounded memory, and the same way however it is cut into reads. */
public final class SequenceSplitter {
    /** A sequence that has not ended after this many chars counts as broken: its opener goes, and the rest is text. */
    public static final int LONGEST_SEQUENCE = 1 << 21;

    /** Takes the parts in order, and at most {@link CharSource#CHUNK} chars of text at once. */
    public interface Receiver {
        void text(char[] chars, int start, int end);

        default void sequence(char[] chars, int start, int end) {}

        /** Called before each wait for input, so that the output keeps up with it. */
        void flush();
    }

    private final Receiver receiver;
    private final boolean eightBitControls;
    private char[] chars = new char[2 * CHUNK];
    private int length;

    /** Where each char stands for a byte, 0x80 to 0x9f are parts of characters and not eight-bit controls. */
    public SequenceSplitter(Receiver receiver, boolean eightBitControls) {
        this.receiver = receiver;
        this.eightBitControls = eightBitControls;
    }

    public void split(CharSource source) throws IOException {
        for (boolean ended = false; !ended; ) {
            if (chars.length - length < CHUNK) {
                chars = Arrays.copyOf(chars, Math.min(2 * chars.length, LONGEST_SEQUENCE + CHUNK));
            }
            int count = source.read(chars, length, CHUNK);
            ended = count < 0;
            length += Math.max(0, count);
            int done = splitBuffer(ended);
            length -= done;
            System.arraycopy(chars, done, chars, 0, length);
            receiver.flush();
        }
    }

    /** Returns how much was passed on. What is left is the start of a sequence that more input may complete. */
    private int splitBuffer(boolean ended) {
        CharSequence text = CharBuffer.wrap(chars);
        int position = 0;
        while (position < length) {
            int start = textEnd(position, Math.min(length, position + CHUNK));
            if (start > position) {
                receiver.text(chars, position, start);
                position = start;
                continue;
            }
            int limit = Math.min(length, start + LONGEST_SEQUENCE);
            int end = Escapes.end(text, start, limit, eightBitControls);
            if (end >= 0) {
                receiver.sequence(chars, start, end);
                position = end;
            } else if (end == Escapes.INCOMPLETE && !ended && limit - start < LONGEST_SEQUENCE) {
                break;
            } else {
                position = Escapes.openerEnd(text, start, limit);
            }
        }
        return position;
    }

    private int textEnd(int from, int limit) {
        char[] chars = this.chars;
        for (int i = from; i < limit; i++) {
            char c = chars[i];
            if (c == Escapes.ESC || (eightBitControls && Escapes.isIntroducer(c))) {
                return i;
            }
        }
        return limit;
    }
}
