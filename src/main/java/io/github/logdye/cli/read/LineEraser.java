package io.github.logdye.cli.read;

import io.github.logdye.internal.mask.Secret;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.function.Function;

/** Replaces what a search finds in one program's lines. What starts in one line may go on in the next. */
final class LineEraser {
    private static final int LONGEST_KEY = 256;
    private static final int LONGEST_CARRIED = 16 * 1024;

    private final Function<String, List<Secret>> search;

    /** The end of the lines so far: from the line of a find that may go on, or else the last line. */
    private String above = "";

    LineEraser(Function<String, List<Secret>> search) {
        this.search = search;
    }

    /** Erases in a line from an index on. Nothing goes on into a line that starts an event. */
    StyledText erase(StyledText line, int start, boolean startsEvent, boolean endsLine) {
        above = startsEvent ? "" : above;
        String text = above + line.toString().substring(start) + (endsLine ? "\n" : "");
        int shift = above.length() - start;
        int end = line.toString().length();
        int carried = text.length() - 1;
        Edits edits = line.edit();
        for (Secret found : search.apply(text)) {
            if (found.end() > above.length() && start < end) {
                edits.replace(
                        Math.min(end, Math.max(start, found.start() - shift)),
                        Math.min(end, found.end() - shift),
                        found.replacement());
            }
            carried = found.end() >= text.length() - 1 ? Math.min(carried, found.start()) : carried;
        }
        // A find is known by its start and by the key before it, so those stay however long it grows.
        above = text.substring(Math.max(text.lastIndexOf('\n', carried - 1) + 1, carried - LONGEST_KEY));
        if (above.length() > LONGEST_CARRIED) {
            above = above.substring(0, LONGEST_CARRIED / 4) + above.substring(above.length() - LONGEST_CARRIED / 4);
        }
        return StyledText.edited(edits);
    }
}
