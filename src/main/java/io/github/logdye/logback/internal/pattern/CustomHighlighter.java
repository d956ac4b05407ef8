package io.github.logdye.logback.internal.pattern;

import io.github.logdye.internal.find.RangeData;
import io.github.logdye.internal.text.Span;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.logback.internal.settings.Highlighting;
import io.github.logdye.logback.internal.settings.Warnings;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs one of the user's rules or highlighters. Thread-safe. */
final class CustomHighlighter {
    private static final int MOST_RANGES = 4096;

    private final Highlighting.Custom custom;
    private final Failures failures;
    private final RangeData looks;
    private final @Nullable Style ruleStyle;

    CustomHighlighter(Highlighting.Custom custom, Styling styling) {
        this.custom = custom;
        failures = styling.failures();
        // A rule's bad dye was reported at start.
        Warnings mistakes = custom.ruleDye() != null
                ? Warnings.SILENT
                : styling.warnings().leadingWith(custom.name() + " gives a style that is ignored. ");
        looks = new RangeData(styling.theme(), (data, reason) -> mistakes.accept(reason));
        ruleStyle = custom.ruleDye() == null ? null : looks.styleOf(custom.ruleDye());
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
            Style style = start < shownEnd && found.size() < MOST_RANGES
                    ? looks.styleOf(ruleStyle != null ? ruleStyle : data)
                    : Style.NONE;
            if (!style.isNone()) {
                found.add(new Span(start, shownEnd, style.forValue(text.subSequence(start, shownEnd))));
            }
        });
        // The sink is the user's to keep.
        return List.copyOf(found);
    }
}
