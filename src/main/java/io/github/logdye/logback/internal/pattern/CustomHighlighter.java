package io.github.logdye.logback.internal.pattern;

import io.github.logdye.Theme;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.find.RangeData;
import io.github.logdye.internal.text.Span;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.logback.internal.settings.Highlighting;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one of the user's rules or highlighters. Thread-safe. */
final class CustomHighlighter {
    private static final int MOST_RANGES = 4096;

    private final Highlighting.Custom custom;
    private final Theme theme;
    private final Failures failures;
    private final Consumer<String> mistakes;
    private final @Nullable Style ruleStyle;
    private final BoundedCache<String, Style> namedStyles = new BoundedCache<>(256);

    CustomHighlighter(Highlighting.Custom custom, Styling styling) {
        this.custom = custom;
        theme = styling.theme();
        failures = styling.failures();
        mistakes = styling.warnings().leadingWith(custom.name() + " gives a style that is ignored. ");
        // A rule's bad dye was reported at start.
        ruleStyle = custom.ruleDye() == null ? null : RangeData.styleOf(custom.ruleDye(), theme);
    }

    /** Returns no span if it fails. */
    List<Span> spansIn(String text) {
        if (ruleStyle == null) {
            List<Span> found =
                    UserCode.<List<Span>>call(custom.highlighter(), custom.name(), failures, () -> run(text));
            return found != null ? found : List.of();
        }
        try {
            return run(text);
        } catch (IllegalStateException | StackOverflowError tooCostly) {
            failures.report(
                    custom.name(), Objects.requireNonNullElse(tooCostly.getMessage(), "Its regex overflows the stack"));
            return List.of();
        }
    }

    private List<Span> run(String text) {
        List<Span> found = new ArrayList<>();
        custom.highlighter().highlight(text, (start, end, data) -> {
            Span.checkOrder(start, end);
            int shownEnd = Math.min(end, text.length());
            Style style = start < shownEnd && found.size() < MOST_RANGES ? styleOf(data) : Style.NONE;
            if (!style.isNone()) {
                found.add(new Span(start, shownEnd, style.forValue(text.subSequence(start, shownEnd))));
            }
        });
        // The sink is the user's to keep.
        return List.copyOf(found);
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
}
