package io.github.logdye.internal.print;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.internal.text.Runs;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One use of a printer, whose result is a string. */
public final class PrintRun extends LineSplitter {
    private final UnaryOperator<String> escape;
    private final BiFunction<Style, Style, String> change;
    private final StringBuilder out = new StringBuilder();

    /** Takes a printer's methods and not the printer, whose type is built on this package. */
    public PrintRun(UnaryOperator<String> escape, BiFunction<Style, Style, String> change) {
        this.escape = escape;
        this.change = change;
    }

    public void text(Canvas canvas) {
        String plain = canvas.text().toString();
        Runs runs = Runs.of(canvas.ranges(), plain.length());
        for (int run = 0; run < runs.count(); run++) {
            text(plain, runs.start(run), runs.end(run), runs.style(run));
        }
    }

    public void text(StyledText styled) {
        String plain = styled.toString();
        int position = 0;
        for (StyledText.Range range : styled.ranges()) {
            text(plain, position, range.start(), Style.NONE);
            text(plain, range.start(), range.end(), range.style());
            position = range.end();
        }
        text(plain, position, plain.length(), Style.NONE);
    }

    @Override
    protected void writeText(CharSequence text, int start, int end) {
        out.append(escape.apply(text.subSequence(start, end).toString()));
    }

    @Override
    protected void writeChange(long from, @Nullable String fromLink, long to, @Nullable String toLink) {
        out.append(change.apply(PackedStyles.styleOf(from, fromLink), PackedStyles.styleOf(to, toLink)));
    }

    /** Writes markup as it is, outside every style, so that its tags and the printer's never cross. */
    public void raw(String markup) {
        if (!markup.isEmpty()) {
            restyle(Style.NONE);
            out.append(markup);
        }
    }

    /** Closes the open style, and hands over all that was written since the last call. */
    public String finish() {
        restyle(Style.NONE);
        return drain();
    }

    /** Hands over all that was written since the last call, and leaves the style open for more. */
    public String drain() {
        String printed = out.toString();
        out.setLength(0);
        return printed;
    }
}
