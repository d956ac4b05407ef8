package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LineShape;
import io.github.logdye.cli.read.LogLine;
import io.github.logdye.internal.styled.HtmlLogPage;
import io.github.logdye.internal.trace.TracePart;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts each exception's frames, on a page, into a fold that its header opens. */
final class PageFolds {
    /** What a row is to a fold. */
    enum FoldPart {
        HEADER,
        MORE_OF_HEADER,
        FRAME,
        NONE
    }

    private final String[] before;
    private final String[] after;

    /** Takes what each row is, and its text. A fold is open from the start if the search finds something in it. */
    PageFolds(List<FoldPart> rows, List<String> texts, @Nullable Search search) {
        before = new String[rows.size()];
        after = new String[rows.size()];
        Arrays.fill(before, "");
        Arrays.fill(after, "");

        for (int start = 0, end; start < rows.size(); start = end) {
            // With no header above them, the first frame stands for the rest.
            boolean heads = rows.get(start) == FoldPart.HEADER || rows.get(start) == FoldPart.FRAME;
            int frames = heads ? endOfRun(rows, start + 1, FoldPart.MORE_OF_HEADER) : start + 1;
            end = heads ? endOfRun(rows, frames, FoldPart.FRAME) : frames;
            if (frames < end) {
                boolean isOpen =
                        search != null && texts.subList(frames, end).stream().anyMatch(search::mayBeIn);
                before[start] =
                        isOpen ? HtmlLogPage.FOLD_START.replace("<details", "<details open") : HtmlLogPage.FOLD_START;
                after[frames - 1] = HtmlLogPage.SUMMARY_END;
                after[end - 1] = HtmlLogPage.FOLD_END;
            }
        }
    }

    static PageFolds ofLines(List<LogLine> lines, @Nullable Search search) {
        return new PageFolds(
                lines.stream().map(line -> partOf(line.shape())).toList(),
                lines.stream().map(line -> line.text().toString()).toList(),
                search);
    }

    private static FoldPart partOf(LineShape line) {
        if (line.trace() != null) {
            return line.is(TracePart.HEADER) ? FoldPart.HEADER : FoldPart.FRAME;
        }
        return line.isOfTrace() ? FoldPart.MORE_OF_HEADER : FoldPart.NONE;
    }

    private static int endOfRun(List<FoldPart> rows, int start, FoldPart part) {
        int end = start;
        while (end < rows.size() && rows.get(end) == part) {
            end++;
        }
        return end;
    }

    String before(int row) {
        return before[row];
    }

    String after(int row) {
        return after[row];
    }
}
