package io.github.logdye.cli.view;

import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LogLine;
import io.github.logdye.cli.read.Redaction;
import io.github.logdye.cli.read.TextEvent;
import io.github.logdye.cli.read.TextFields;
import io.github.logdye.cli.read.TraceRuns;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows each entry in the form that suits the target: in columns, or as the text that it was. One stage prepares the entries, and the next runs the steps that it gives, in the same order.
 */
final class EntryDisplay {
    private final ViewParts parts;
    private final Redaction redaction;
    private final RowPrinter printer;
    private final EventDisplay events;
    private final Headings headings;

    EntryDisplay(ViewParts parts, Redaction redaction, RowPrinter printer) {
        this.parts = parts;
        this.redaction = redaction;
        this.printer = printer;
        events = new EventDisplay(parts, printer);
        headings = new Headings(parts);
    }

    /** Styles an entry, and passes on the steps that lay it out and print it. */
    void prepare(ShownEntry shown, Consumer<Runnable> steps) {
        steps.accept(() -> printer.startEntry(shown));
        if (shown.entry() instanceof FieldEvent event) {
            prepare(event, steps);
        } else if (shown.entry() instanceof TextEvent text) {
            prepare(text, steps);
        }
    }

    private void prepare(FieldEvent read, Consumer<Runnable> steps) {
        FieldEvent event = redaction.withoutHidden(read);
        steps.accept(events.prepare(event, parts.isForReader ? headings.before(event) : null));
    }

    private void prepare(TextEvent event, Consumer<Runnable> steps) {
        List<LogLine> lines = event.lines();
        boolean isCut = event.isOversized()
                && (lines.get(0).isRest()
                        || lines.get(lines.size() - 1).lineEnd().isEmpty());
        TextFields.EventAndRest read = parts.isFitted && !isCut ? TextFields.read(event) : null;
        if (read != null) {
            prepare(read.event(), steps);
            prepareLines(read.rest(), event.level(), false, steps);
            return;
        }
        // A page has a filter of its own, which must not hide with a lesser event what may not be part of it.
        boolean mayBeHidden = parts.target.isPage() && event.level() != null && event.level() != Severity.ERROR;
        int own = mayBeHidden ? OwnLines.count(lines) : lines.size();
        if (own > 0 && !lines.get(0).isRest()) {
            Severity named = mayBeHidden ? LevelWords.highestIn(lines.get(0).searched()) : null;
            steps.accept(() ->
                    printer.startBlock(event.isStart() ? event.place() : null, Severity.higher(event.level(), named)));
        }
        prepareLines(lines.subList(0, own), event.level(), isCut, steps);
        if (own < lines.size()) {
            steps.accept(() -> printer.startBlock(null, null));
            prepareLines(lines.subList(own, lines.size()), event.level(), isCut, steps);
        }
    }

    /** Lines are shown as they were written, with styles. Only their traces change, where those are folded. */
    private void prepareLines(List<LogLine> lines, @Nullable Severity level, boolean isCut, Consumer<Runnable> steps) {
        PageFolds folds = parts.target.isPage() && parts.folder == null ? PageFolds.ofLines(lines, parts.search) : null;
        for (int i = 0, end; i < lines.size(); i = Math.max(end, i + 1)) {
            LogLine line = lines.get(i);
            int index = i;
            end = parts.folder == null || isCut ? i : TraceRuns.end(lines, i);
            if (end > i) {
                Trace trace = TraceRuns.read("", lines.subList(i, end));
                steps.accept(() -> events.show(trace, line.prefix()));
            } else {
                StyledText styled = styled(line, lines.get(0), level);
                steps.accept(() -> printer.printLine(styled, line.isRest(), folds, index));
            }
        }
    }

    private StyledText styled(LogLine line, LogLine first, @Nullable Severity level) {
        if (!parts.target.isStyled()) {
            return StyledText.of(line.text() + line.lineEnd());
        }
        Style source = parts.styler.sourceStyle(first.text().toString(), first.shape());
        StyledText text =
                line.isRest() ? line.text() : parts.styler.styleLine(line.text(), line.shape(), level, source);
        int plainPrefixEnd = line.prefix().spans().isEmpty() ? line.start() : 0;
        return new Canvas()
                .append(text)
                .append(line.lineEnd())
                .style(0, plainPrefixEnd, parts.punctuation)
                .toText();
    }
}
