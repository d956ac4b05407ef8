package io.github.logdye.cli.view;

import io.github.logdye.internal.read.LogLine;
import io.github.logdye.internal.read.TraceRuns;
import io.github.logdye.internal.text.Canvas;
import java.util.List;

/** Shows lines of text as they were written, with styles. Only their traces change, where those are folded. */
final class TextDisplay {
    private final ViewTools tools;
    private final EventDisplay events;
    private final RowPrinter printer;
    private Canvas canvas = new Canvas();

    TextDisplay(ViewTools tools, EventDisplay events, RowPrinter printer) {
        this.tools = tools;
        this.events = events;
        this.printer = printer;
    }

    void show(List<LogLine> lines, boolean endsInCutLine) {
        int foldable = lines.size() - (endsInCutLine ? 1 : 0);
        PageFolds folds = tools.target.isPage && tools.folder == null ? printer.foldsFor(lines) : null;
        for (int i = 0; i < lines.size(); ) {
            int end = tools.folder == null ? i : traceEnd(lines.subList(0, foldable), i);
            if (end > i) {
                events.show(
                        TraceRuns.read("", lines.subList(i, end)), lines.get(i).prefix());
                i = end;
            } else {
                printer.print(styled(lines.get(i)), folds, i);
                i++;
            }
        }
    }

    /** In a pipe, a trace ends at the first other line, and does not take in a last line that has no end. */
    private int traceEnd(List<LogLine> lines, int start) {
        if (tools.target.isForReader()) {
            return TraceRuns.end(lines, start);
        }
        int end = TraceRuns.unbrokenEnd(lines, start);
        return end > start && lines.get(end - 1).lineEnd().isEmpty() ? end - 1 : end;
    }

    private Canvas styled(LogLine line) {
        canvas = new Canvas()
                .append(tools.target.isStyled() ? tools.reader.styleLine(line.text(), line.shape()) : line.text());
        if (tools.target.isStyled()) {
            boolean prefixHasColour = !line.text().ranges().isEmpty()
                    && line.text().ranges().get(0).start() < line.start();
            canvas.style(0, prefixHasColour ? 0 : line.start(), printer.prefixStyle);
        }
        canvas.append(line.lineEnd());
        return canvas;
    }
}
