package io.github.logdye.internal.print;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.text.StyledText;
import java.nio.charset.StandardCharsets;

/** Styled text that was printed ahead, to be spliced into many events. Immutable. */
public class Printed extends Snippet {
    /** Spliced on either side of text that is not printed ahead, so that it gets the very codes that it would have. */
    public static final Printed EDGE = markup("");

    final StyledText source;

    Printed(byte[] bytes, StyledText source) {
        super(bytes);
        this.source = source;
    }

    /** Returns markup that is written as it is, and has no text. */
    public static Printed markup(String markup) {
        return new Printed(markup.getBytes(StandardCharsets.UTF_8), StyledText.EMPTY);
    }

    /** Returns its own array, which must not be changed. */
    public final byte[] bytes() {
        return bytes;
    }

    /** Returns the index after the copy. */
    final int copyTo(byte[] line, int start) {
        System.arraycopy(bytes, 0, line, start, length);
        return start + length;
    }

    String text() {
        return source.toString();
    }

    /** Appends the text and its ranges, for a place where the bytes cannot be spliced in. */
    public void appendTo(Canvas canvas) {
        canvas.append(text(), source);
    }
}
