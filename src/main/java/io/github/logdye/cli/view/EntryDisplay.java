package io.github.logdye.cli.view;

import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LevelWords;
import io.github.logdye.cli.read.LogEntry;
import io.github.logdye.cli.read.LogLine;
import io.github.logdye.cli.read.OwnLines;
import io.github.logdye.cli.read.TextEvent;
import io.github.logdye.cli.read.TextFields;
import io.github.logdye.cli.read.TraceRuns;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows each entry in the form that suits the target: in columns, or as the text that it was. One stage prepares the
 * entries, and the next runs the steps that it gives, in the same order.
 */
final class EntryDisplay {
    private final ViewParts parts;
    private final RowPrinter printer;
    private final EventDisplay events;
    private List<Runnable> steps = new ArrayList<>();

    EntryDisplay(ViewParts parts, RowPrinter printer) {
        this.parts = parts;
        this.printer = printer;
        events = new EventDisplay(parts, printer);
    }

    /** Styles an entry, and adds the steps that lay it out and print it. A quiet one is only near one that was asked for. */
    void prepare(LogEntry entry, boolean isQuiet, boolean followsGap) {
        steps.add(() -> printer.startEntry(entry, isQuiet, followsGap));
        if (entry instanceof FieldEvent event) {
            steps.add(events.prepare(event));
        } else if (entry instanceof TextEvent text) {
            prepare(text);
        }
    }

    List<Runnable> takeSteps() {
        List<Runnable> taken = steps;
        steps = new ArrayList<>();
        return taken;
    }

    private void prepare(TextEvent event) {
        List<LogLine> lines = event.lines();
        boolean isCut = event.isOversized()
                && (lines.get(0).isRest()
                        || lines.get(lines.size() - 1).lineEnd().isEmpty());
        TextFields.EventAndRest read = parts.isFitted && !isCut ? TextFields.read(event) : null;
        if (read != null) {
            steps.add(events.prepare(read.event()));
            prepareLines(read.rest(), event.level(), false);
            return;
        }
        // A page has a filter of its own, which must not hide with a lesser event what may not be part of it.
        boolean mayBeHidden = parts.target.isPage() && event.level() != null && event.level() != Severity.ERROR;
        int own = mayBeHidden ? OwnLines.count(lines) : lines.size();
        if (own > 0 && !lines.get(0).isRest()) {
            Severity named = mayBeHidden ? LevelWords.highestIn(lines.get(0).searched()) : null;
            steps.add(() ->
                    printer.startBlock(event.isStart() ? event.place() : null, Severity.higher(event.level(), named)));
        }
        prepareLines(lines.subList(0, own), event.level(), isCut);
        if (own < lines.size()) {
            steps.add(() -> printer.startBlock(null, null));
            prepareLines(lines.subList(own, lines.size()), event.level(), isCut);
        }
    }

    /** Lines are shown as they were written, with styles. Only their traces change, where those are folded. */
    private void prepareLines(List<LogLine> lines, @Nullable Severity level, boolean isCut) {
        PageFolds folds = parts.target.isPage() && parts.folder == null ? new PageFolds() : null;
        for (int i = 0, end; i < lines.size(); i = Math.max(end, i + 1)) {
            LogLine line = lines.get(i);
            end = parts.folder == null || isCut ? i : TraceRuns.end(lines, i);
            if (end > i) {
                Trace trace = TraceRuns.read("", lines.subList(i, end));
                steps.add(() -> events.show(trace, line.prefix()));
            } else {
                StyledText styled = parts.target.isStyled()
                        ? parts.styler.styleLine(line, lines.get(0), level)
                        : StyledText.of(line.text() + line.lineEnd());
                Runnable printing = () -> printer.printLine(styled, line.isRest());
                if (folds == null) {
                    steps.add(printing);
                } else {
                    folds.add(line, printing);
                }
            }
        }
        if (folds != null) {
            steps.add(() -> folds.print(printer, parts.search));
        }
    }
}
