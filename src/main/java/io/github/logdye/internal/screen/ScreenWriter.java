package io.github.logdye.internal.screen;

import io.github.logdye.internal.screen.Repeats.Receipt;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceFolder;
import io.github.logdye.internal.trace.TraceSources;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * Gives the rows for the events of one screen: it folds their traces, adds the source, points to what it has shown
 * already, and lays them out. Thread-safe.
 *
 * @param folder null to show whole traces, each time
 * @param sources null to show no source
 * @param repeats null to show every event whole
 * @param shortensFrames whether a folded trace's frames are made to fit. An IDE links them by their whole names.
 */
public record ScreenWriter(
        ScreenLayout layout,
        @Nullable TraceFolder folder,
        @Nullable TraceSources sources,
        @Nullable Repeats repeats,
        boolean shortensFrames) {

    /** A message that is hardly longer than its pointer is easier to read again than to look up, for one more row. */
    private static final int FEWEST_SAVED_CHARS = 48;

    /** Returns an event's rows in columns, each with its line end. */
    public StyledText rows(ScreenEvent event, int width, Receipt receipt) {
        return rows(null, event, StyledText.EMPTY, width, receipt);
    }

    /**
     * Returns the rows of an event in a pattern's own order. Its head serves only to tell repeats.
     *
     * @param before the line up to the message; or null, for columns
     * @param after the rest of the line, with its line end
     */
    public StyledText rows(
            @Nullable StyledText before, ScreenEvent event, StyledText after, int width, Receipt receipt) {
        Trace whole = event.trace();
        ScreenEvent bare = whole.isEmpty() ? event : event.withTrace(Trace.NONE);
        Trace shown = shown(whole);
        ScreenEvent shortened = folder == null || whole.isEmpty() || before != null
                ? bare
                : bare.withMessage(folder.shorten(event.message(), shown));
        StyledText line = line(before, shortened, after, width);
        // The slow work comes first. By then, a thread that failed at the same moment may have written its trace.
        StyledText trace = whole.isEmpty() ? StyledText.EMPTY : traceRows(shown, width);
        boolean isLong = rowsIn(line) > 1;
        if (repeats == null || (whole.isEmpty() && !isLong)) {
            return counted(joined(line, trace));
        }
        Repeats.Occasion now =
                repeats.now(layout.timeOf(event, width), event.head().millis(), receipt);
        ScreenEvent pointer = isLong ? repeats.events.asRepeat(bare, now, layout.ellipsis, layout.quiet) : null;
        if (pointer != null) {
            StyledText shorter = line(before, pointer, after, width);
            int savedChars = event.message().toString().length()
                    - pointer.message().toString().length();
            line = rowsIn(line) - rowsIn(shorter) >= (savedChars < FEWEST_SAVED_CHARS ? 2 : 1) ? shorter : line;
        }
        Trace changes = folder == null ? null : repeats.traces.asRepeat(whole, shown, now, layout.ellipsis);
        return counted(joined(line, changes == null ? trace : traceRows(changes, width)));
    }

    /** Only a pattern with no {@code %n} leaves its line open. */
    private static StyledText joined(StyledText line, StyledText trace) {
        if (trace.toString().isEmpty()) {
            return line;
        }
        boolean isOpen = !line.toString().isEmpty() && !line.toString().endsWith("\n");
        return Canvas.join(line, StyledText.of(isOpen ? System.lineSeparator() : ""), trace);
    }

    /** Returns the rows of a trace that has no event above it. */
    public StyledText rows(Trace trace, int width) {
        return counted(traceRows(shown(trace), width));
    }

    private StyledText line(@Nullable StyledText before, ScreenEvent event, StyledText after, int width) {
        if (before == null) {
            return layout.rows(event, width);
        }
        return ScreenLayout.wrap(
                Canvas.join(before, event.message(), after), before.toString().length(), width);
    }

    private Trace shown(Trace whole) {
        Trace folded = folder == null || whole.isEmpty() ? whole : folder.fold(whole);
        return sources == null ? folded : sources.addTo(folded);
    }

    private StyledText traceRows(Trace trace, int width) {
        return layout.traceRows(trace, width, shortensFrames && folder != null);
    }

    private StyledText counted(StyledText rows) {
        if (repeats != null) {
            repeats.countRows(rowsIn(rows));
        }
        return rows;
    }

    private static int rowsIn(StyledText rows) {
        return Chars.count(rows.toString(), '\n');
    }
}
