package io.github.logdye.highlight;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.SystemLogWarnings;
import io.github.logdye.internal.find.RangeData;
import io.github.logdye.internal.styled.TaggedText;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.print.Printer;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Decorates one text with the ranges of any number of highlighters, none of which sees another's markup. Immutable, and
 * thread-safe if its highlighters and hooks are.
 *
 * <pre>{@code
 * Pipeline.empty()
 *         .use(Ranges.of(6, 11), Markup.html("<mark>", "</mark>"))
 *         .use(Ranges.matching(Pattern.compile("\\d+")), Dye.of("cyan"))
 *         .print(source, Printer.html());
 * }</pre>
 *
 * <p>Ranges open by start, then longer first, then in the order of adding. Of two that cross, the one that ends first
 * goes inside.
 *
 * <p>Colour codes in the text become styles under those of the ranges, and other escape sequences go. Highlighters see
 * the text without them. The indexes that you give to {@link Ranges#of} or get back count in the string as you gave it.
 */
public final class Pipeline {
    private static final Pipeline EMPTY = new Pipeline(List.of(), Theme.of("default"), new SystemLogWarnings());

    private record Stage(Highlighter highlighter, Markup markup) {}

    private final List<Stage> stages;
    private final Theme theme;
    private final Consumer<String> warnings;

    private Pipeline(List<Stage> stages, Theme theme, Consumer<String> warnings) {
        this.stages = stages;
        this.theme = theme;
        this.warnings = warnings;
    }

    /** Returns the pipeline with no highlighter and the theme {@code default}. */
    public static Pipeline empty() {
        return EMPTY;
    }

    /** Returns this pipeline with a highlighter whose ranges are styled {@linkplain Markup#byData() by their data}. */
    public Pipeline use(Highlighter highlighter) {
        return use(highlighter, Markup.byData());
    }

    /** Returns this pipeline with a highlighter whose ranges get {@linkplain Markup#style(Dye) a dye}. */
    public Pipeline use(Highlighter highlighter, Dye dye) {
        return use(highlighter, Markup.style(dye));
    }

    /** Returns this pipeline with a highlighter whose ranges get a markup. */
    public Pipeline use(Highlighter highlighter, Markup markup) {
        return adding(List.of(new Stage(
                Objects.requireNonNull(highlighter, "highlighter"), Objects.requireNonNull(markup, "markup"))));
    }

    /** Returns this pipeline followed by another's highlighters and their markup. The theme stays this one's. */
    public Pipeline use(Pipeline other) {
        return adding(other.stages);
    }

    private Pipeline adding(List<Stage> more) {
        List<Stage> all = new ArrayList<>(stages);
        all.addAll(more);
        return new Pipeline(all, theme, warnings);
    }

    /** Returns this pipeline with another theme for the roles that data and markup name. */
    public Pipeline theme(Theme theme) {
        return new Pipeline(stages, Objects.requireNonNull(theme, "theme"), warnings);
    }

    /**
     * Returns this pipeline with another receiver for its warnings: a highlighter's string of data that is no style in
     * the theme, and so leaves its range unstyled. By default they go to the {@link System.Logger} named {@code
     * io.github.logdye}.
     */
    public Pipeline warnings(Consumer<String> warnings) {
        return new Pipeline(stages, theme, Objects.requireNonNull(warnings, "warnings"));
    }

    /** Returns the ranges of a text, clamped to it, in the order in which the highlighters report them. */
    public List<Range> ranges(String text) {
        PipelineInput input = new PipelineInput(text);
        return stages.stream()
                .flatMap(stage -> input.find(stage.highlighter()).stream())
                .toList();
    }

    /**
     * Prints a text with the markup and theme entries of the printer's format.
     *
     * @throws IllegalArgumentException if a range is reversed or negative, or a markup names an unknown style
     */
    public String print(String text, Printer printer) {
        return write(text, printer.format()).print(printer::print);
    }

    /** Returns {@link #print} as a function of the text. */
    public UnaryOperator<String> printer(Printer printer) {
        Objects.requireNonNull(printer, "printer");
        return text -> print(text, printer);
    }

    /** Returns the text as a terminal would show it, but with no tags: the form to log, or to give to a pen. */
    public StyledText toStyledText(String text) {
        return write(text, "ansi").toStyledText(false);
    }

    private TaggedText write(String text, String format) {
        PipelineInput input = new PipelineInput(text);
        Theme view = theme.in(format);
        RangeData data = new RangeData(view, this::warnOfData);
        List<MarkedRange> ranges = new ArrayList<>();
        for (Stage stage : stages) {
            List<MarkupPart> parts = stage.markup().partsIn(format);
            for (MarkupPart part : parts) {
                // A bad word of the markup's own is refused, even if no range is found.
                if (part instanceof MarkupPart.Themed themed && themed.words() != null) {
                    view.resolve(themed.words());
                }
            }
            // A range with nothing to show in this format must not split the others.
            if (!parts.isEmpty()) {
                input.find(stage.highlighter()).forEach(range -> ranges.add(MarkedRange.of(range, input, parts, data)));
            }
        }
        return new MarkupWriter(input).write(ranges);
    }

    private void warnOfData(String data, String reason) {
        // A role that the theme has for another format only is no mistake.
        if (Roles.formatsIn(theme.roles()).stream().noneMatch(format -> !format.isEmpty() && isStyle(data, format))) {
            warnings.accept("A highlighter gave the style " + Spelling.quote(data) + ", which is left out. " + reason);
        }
    }

    private boolean isStyle(String data, String format) {
        try {
            theme.in(format).resolve(data);
            return true;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }
}
