package io.github.logdye.cli.read;

import io.github.logdye.internal.mask.Secret;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.function.Function;

/** Replaces what a search finds in one program's lines. What starts in one line may go on in the next. */
final class LineEraser {
    private static final int LONGEST_CARRIED = 16 * 1024;

    private final Function<String, List<Secret>> search;

    /** The end of the lines so far: from the line of a find that may go on, or else the last line. */
    private String above = "";

    LineEraser(Function<String, List<Secret>> search) {
        this.search = search;
    }

    /** Nothing goes on into the next event. */
    void startEvent() {
        above = "";
    }

    /** Erases in a line from an index on. */
    StyledText erase(StyledText line, int start, boolean endsLine) {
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
        above = text.substring(text.lastIndexOf('\n', carried - 1) + 1);
        if (above.length() > LONGEST_CARRIED) {
            // A find is known by how it starts, and a new one by what stands just before it.
            int kept = carried < text.length() - 1
                    ? Math.max(0, above.length() - (text.length() - carried) - 256)
                    : above.length();
            above = above.substring(kept, Math.min(above.length(), kept + LONGEST_CARRIED / 4))
                    + above.substring(above.length() - LONGEST_CARRIED / 4);
        }
        return StyledText.edited(edits);
    }
}
