package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LogLine;
import io.github.logdye.internal.styled.HtmlLogPage;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts each exception's frames, on a page, into a fold that its header opens. */
final class PageFolds {
    /** Of a further line of a header the kind is OTHER, and outside a trace it is null. */
    private record FoldLine(@Nullable TracePart part, String text, Runnable printing) {}

    private final List<FoldLine> lines = new ArrayList<>();

    /** Takes a line of a trace, and what prints it. */
    void add(TracePart kind, StyledText line, Runnable printing) {
        lines.add(new FoldLine(kind == TracePart.HEADER ? kind : TracePart.FRAME, line.toString(), printing));
    }

    void add(LogLine line, Runnable printing) {
        TraceLine trace = line.shape().trace();
        if (trace != null) {
            add(trace.kind(), line.text(), printing);
        } else {
            lines.add(new FoldLine(line.shape().isOfTrace() ? TracePart.OTHER : null, "", printing));
        }
    }

    /** A fold is open from the start if the search finds something in it. */
    void print(RowPrinter printer, @Nullable Search search) {
        for (int start = 0, end; start < lines.size(); start = end) {
            // With no header above them, the first frame stands for the rest.
            boolean heads = lines.get(start).part == TracePart.HEADER || lines.get(start).part == TracePart.FRAME;
            int firstFrame = heads ? endOfRun(start + 1, TracePart.OTHER) : start + 1;
            end = heads ? endOfRun(firstFrame, TracePart.FRAME) : firstFrame;
            List<FoldLine> frames = lines.subList(firstFrame, end);
            if (!frames.isEmpty()) {
                boolean isOpen = search != null
                        && frames.stream().flatMap(frame -> frame.text.lines()).anyMatch(search::mayBeIn);
                printer.printTag(HtmlLogPage.FOLD_START.replace("<details", isOpen ? "<details open" : "<details"));
            }
            lines.subList(start, firstFrame).forEach(line -> line.printing.run());
            if (!frames.isEmpty()) {
                printer.printTag(HtmlLogPage.SUMMARY_END);
                frames.forEach(line -> line.printing.run());
                printer.printTag(HtmlLogPage.FOLD_END);
            }
        }
    }

    private int endOfRun(int start, TracePart part) {
        int end = start;
        while (end < lines.size() && lines.get(end).part == part) {
            end++;
        }
        return end;
    }
}
