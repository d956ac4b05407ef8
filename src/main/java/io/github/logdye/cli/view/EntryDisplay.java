package io.github.logdye.cli.view;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LogEntry;
import io.github.logdye.cli.read.LogLine;
import io.github.logdye.cli.read.Redaction;
import io.github.logdye.cli.read.TextEvent;
import io.github.logdye.cli.read.TextFields;
import io.github.logdye.cli.read.TraceRuns;
import io.github.logdye.internal.read.Severity;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows each entry in the form that suits the target: in columns, or as the text that it was. */
final class EntryDisplay {
    private static final int MOST_PROGRAMS = 1024;

    

    private final ViewParts parts;
    private final Redaction redaction;
    private final RowPrinter printer;
    private final EventDisplay events;
    private final BoundedCache<String, Headings> headings = new BoundedCache<>(MOST_PROGRAMS);

    EntryDisplay(ViewParts parts, Redaction redaction, RowPrinter printer) {
        this.parts = parts;
        this.redaction = redaction;
        this.printer = printer;
        events = new EventDisplay(parts, printer);
    }

    void show(ShownEntry chosen) {
        LogEntry entry = chosen.entry();
        if (chosen.followsGap()) {
            printer.printGap();
        }
        printer.startEntry(entry.place().input().label(), chosen.isQuiet());
        if (entry instanceof FieldEvent event) {
            show(event);
        } else if (entry instanceof TextEvent text) {
            show(text);
        }
    }

    private void show(FieldEvent event) {
        events.show(redaction.withoutHidden(event), headingsOf(event));
    }

    private void show(TextEvent event) {
        List<LogLine> lines = event.lines();
        boolean isCut = event.isOversized()
                && (lines.get(0).isRest()
                        || lines.get(lines.size() - 1).lineEnd().isEmpty());
        TextFields.EventAndRest read =
                parts.isFitted && !isCut ? TextFields.read(event) : null;
        if (read != null) {
            show(read.event());
            showLines(read.rest(), event.level(), false);
            return;
        }
        // A page has a filter of its own, which must not hide with a lesser event what may not be part of it.
        boolean mayBeHidden = parts.target.isPage() && event.level() != null && event.level() != Severity.ERROR;
        int own = mayBeHidden ? OwnLines.count(lines) : lines.size();
        if (own > 0) {
            Severity named = mayBeHidden ? LevelWords.highestIn(lines.get(0).searched()) : null;
            if (!lines.get(0).isRest()) {
                printer.startBlock(event.isStart() ? event.place() : null, Severity.higher(event.level(), named));
            }
            showLines(lines.subList(0, own), event.level(), isCut);
        }
        if (own < lines.size()) {
            printer.startBlock(null, null);
            showLines(lines.subList(own, lines.size()), event.level(), isCut);
        }
    }

    /** Shows lines as they were written, with styles. Only their traces change, where those are folded. */
    private void showLines(List<LogLine> lines, @Nullable Severity level, boolean isCut) {
        if (lines.isEmpty()) {
            return;
        }
        PageFolds folds = parts.target.isPage() && parts.folder == null ? PageFolds.ofLines(lines, parts.search) : null;
        Style source = parts.styler.sourceStyle(
                lines.get(0).text().toString(), lines.get(0).shape());
        for (int i = 0; i < lines.size(); ) {
            int end = parts.folder == null || isCut ? i : TraceRuns.end(lines, i);
            if (end > i) {
                events.show(
                        TraceRuns.read("", lines.subList(i, end)), lines.get(i).prefix());
                i = end;
            } else {
                printer.printLine(
                        styled(lines.get(i), level, source), lines.get(i).isRest(), folds, i);
                i++;
            }
        }
    }

    private StyledText styled(LogLine line, @Nullable Severity level, Style source) {
        if (!parts.target.isStyled()) {
            return StyledText.of(line.text() + line.lineEnd());
        }
        StyledText text =
                line.isRest() ? line.text() : parts.styler.styleLine(line.text(), line.shape(), level, source);
        Canvas canvas = new Canvas().append(text).append(line.lineEnd());
        return canvas.style(
                        0, line.start() == 0 || !line.prefix().ranges().isEmpty() ? 0 : line.start(), parts.punctuation)
                .toText();
    }

    private Headings headingsOf(LogEntry entry) {
String name = entry.place().input().label().concat(entry.place().program());
Headings known = headings.get(name);
if (known == null) {
known = new Headings(parts);
headings.put(name, known);
}
return known;
}
}
