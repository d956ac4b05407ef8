package io.github.logdye.print.internal;

import io.github.logdye.text.StyledText;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.TextBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Styled text that was printed ahead, to be spliced into many events. Immutable. */
public final class Printed {
    final Snippet styled;
    final Snippet unstyled;
    private final StyledText source;
    /** The source as a canvas holds it, if it has blanks. */
    private final @Nullable Snippet onCanvas;

    Printed(StyledText source, Snippet styled, Snippet unstyled) {
        this(source, styled, unstyled, null);
    }

    private Printed(StyledText source, Snippet styled, Snippet unstyled, @Nullable Snippet onCanvas) {
        this.onCanvas = onCanvas;
        this.source = source;
        this.styled = styled;
        this.unstyled = unstyled;
    }

    /** Returns markup that is written as it is, and has no text. */
    public static Printed markup(String markup) {
        Snippet bytes = new Snippet(markup.getBytes(StandardCharsets.UTF_8));
        return new Printed(StyledText.EMPTY, bytes, bytes);
    }

    StyledText source() {
        return source;
    }

    /** Appends the text and its ranges, for a place where the bytes cannot be spliced in. */
    public void appendTo(Canvas canvas, long digits) {
        int start = canvas.length();
        canvas.append(source);
        if (onCanvas != null) {
            onCanvas.fill(canvas.text().bytes(), start, digits);
        }
    }

    /**
     * Returns this text with a blank for a digit wherever it has a 0 and another text has a 1 to 9, which numbers the
     * blank. Each splice fills them in. Returns null if the two differ in anything else.
     */
    public @Nullable Printed withBlanks(Printed numbered) {
        Snippet styledBlanks = styled.withBlanks(numbered.styled);
        Snippet unstyledBlanks = unstyled.withBlanks(numbered.unstyled);
        Snippet canvasBlanks = asOnCanvas(source).withBlanks(asOnCanvas(numbered.source));
        return styledBlanks == null || unstyledBlanks == null || canvasBlanks == null
                ? null
                : new Printed(source, styledBlanks, unstyledBlanks, canvasBlanks);
    }

    private static Snippet asOnCanvas(StyledText text) {
        TextBuffer buffer = new TextBuffer().append(text.toString());
        return new Snippet(Arrays.copyOf(buffer.bytes(), buffer.length()));
    }
}
