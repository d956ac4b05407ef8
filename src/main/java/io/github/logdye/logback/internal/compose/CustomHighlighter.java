package io.github.logdye.logback.internal.compose;

import io.github.logdye.Theme;
import io.github.logdye.highlight.Highlighter;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.find.RangeData;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.logback.internal.settings.Highlighting;
import io.github.logdye.logback.internal.status.Warnings;
import io.github.logdye.style.Style;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one of the user's rules or highlighters. Thread-safe. */
final class CustomHighlighter {
    private static final int MOST_RANGES = 4096;

    private final Highlighting.Custom custom;
    private final Theme theme;
    private final Consumer<String> mistakes;
    private final @Nullable Style ruleStyle;
    private final BoundedCache<String, Style> namedStyles = new BoundedCache<>(256);

    CustomHighlighter(Highlighting.Custom custom, Theme theme, Warnings warnings) {
        this.custom = custom;
        this.theme = theme;
        this.mistakes = warnings.leadingWith(custom.name() + " gives a style that is ignored. ");
        // A rule's bad dye was reported at start.
        ruleStyle = custom.ruleDye() == null ? null : RangeData.styleOf(custom.ruleDye(), theme);
    }

    boolean isRule() {
        return ruleStyle != null;
    }

    boolean matchesIn(String source) {
        boolean[] matched = {false};
        custom.highlighter().highlight(source, (start, end, data) -> matched[0] = true);
        return matched[0];
    }

    /** Styles a text that stands on the canvas at an offset. */
    void highlight(String source, int offset, EventText text) {
        CanvasSink sink = new CanvasSink(text.canvas(), offset, source.length());
        Highlighter highlighter = custom.highlighter();
        if (ruleStyle == null) {
            UserCode.<Object>call(highlighter, custom.name(), text, () -> {
                highlighter.highlight(source, sink);
                return sink;
            });
            // The sink is the user's to keep, so it must not lead to the reused canvas.
            sink.canvas = null;
            return;
        }
        try {
            highlighter.highlight(source, sink);
        } catch (IllegalStateException | StackOverflowError tooCostly) {
            text.fail(
                    custom.name(), Objects.requireNonNullElse(tooCostly.getMessage(), "Its regex overflows the stack"));
        }
    }

    private Style styleOf(@Nullable Object data) {
        Style style = ruleStyle != null ? ruleStyle : data instanceof String words ? namedStyles.get(words) : null;
        if (style == null) {
            style = RangeData.styleOf(data, theme, mistakes);
            if (data instanceof String words) {
                namedStyles.put(words, style);
            }
        }
        return style;
    }

    private final class CanvasSink implements Highlighter.Sink {
        private @Nullable Canvas canvas;
        private final int offset;
        private final int length;
        private int count;

        CanvasSink(Canvas canvas, int offset, int length) {
            this.canvas = canvas;
            this.offset = offset;
            this.length = length;
        }

        @Override
        public void add(int start, int end, @Nullable Object data) {
            RangeList.checkOrder(start, end);
            if (canvas != null && start < length && count++ < MOST_RANGES) {
                canvas.style(offset + start, offset + Math.min(end, length), styleOf(data));
            }
        }
    }
}
