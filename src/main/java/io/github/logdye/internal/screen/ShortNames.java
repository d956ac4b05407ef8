package io.github.logdye.internal.screen;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.trace.PackageNames;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.text.StyledText;

/** Shortens a logger, a thread or a frame to a number of cells. */
record ShortNames(String ellipsis) {
    private static final String REQUEST_THREAD = "-exec-";
    private static final String EVENT_LOOP = "reactor-http-";

    /** Leaves a class's simple name, or as many of another name's last parts as fit. */
    StyledText logger(StyledText logger, int cells) {
        String text = logger.toString();
        int start = keptStart(text, cells);
        int nested = text.indexOf('$', start + 1);
        boolean dropsNested = nested > 0 && Cells.width(text, start, text.length()) > cells;
        return Canvas.part(logger, start, dropsNested ? nested : text.length()).truncate(cells, ellipsis);
    }

    private static int keptStart(String text, int cells) {
        int kept = text.lastIndexOf('.', text.length() - 2) + 1;
        int used = Cells.width(text, kept, text.length());
        boolean isClass = isClassName(text, kept);
        while (kept > 1 && !isClass) {
            int part = text.lastIndexOf('.', kept - 2) + 1;
            used += Cells.width(text, part, kept);
            // An initial or a domain says nothing.
            boolean isFiller = kept - part <= "o.".length()
                    || !(PackageNames.isNamePart(text.charAt(part)) || PackageNames.isNamePart(text.charAt(part + 1)))
                    || (part == 0 && (text.startsWith("org.") || text.startsWith("com.")));
            if (used > cells || isFiller) {
                break;
            }
            kept = part;
        }
        return kept;
    }

    private static boolean isClassName(String text, int start) {
        for (int i = start + 1; i < text.length() && Character.isUpperCase(text.charAt(start)); i++) {
            if (Character.isLowerCase(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Leaves "exec-1" of Tomcat's names, "nio-1" of Reactor's, and both ends of any other that is too long. */
    StyledText thread(StyledText thread, int cells) {
        String text = thread.toString();
        int mark = text.lastIndexOf('-') + 1 - REQUEST_THREAD.length();
        // Before the mark stands a connector's name, which ends in its port.
        boolean isTomcats =
                mark > 0 && text.startsWith(REQUEST_THREAD, mark) && Character.isDigit(text.charAt(mark - 1));
        int start = isTomcats ? mark + 1 : text.startsWith(EVENT_LOOP) ? EVENT_LOOP.length() : 0;
        Edits edits = thread.edit().replace(0, start, "");
        if (Cells.width(text, start, text.length()) > cells) {
            int head = Cells.headEnd(text, start, text.length(), cells / 2);
            edits.replace(head, Cells.tailStart(text, head, text.length(), cells / 2 - ellipsis.length()), ellipsis);
        }
        return StyledText.edited(edits);
    }

    /** Cuts the parts of a frame's package to their initials, from the left, until it fits. Its module goes first. */
    StyledText frame(StyledText frame, int cells) {
        String text = frame.toString();
        int excess = Cells.width(text) - cells;
        TraceLine line = excess > 0 ? TraceLine.of(text, 0, text.length()) : null;
        if (line == null || line.kind() != TracePart.FRAME) {
            return frame;
        }
        Edits edits = frame.edit();
        int part = line.nameStart();
        if (text.startsWith("at ") && text.charAt(part - 1) == '/') {
            edits.replace("at ".length(), part, "");
            excess -= part - "at ".length();
        }
        for (int dot; excess > 0 && (dot = Chars.indexOf(text, '.', part + 1, line.nameEnd())) >= 0; part = dot + 1) {
            int initialEnd = Cells.clusterEnd(text, part, dot);
            edits.replace(initialEnd, dot, "");
            excess -= Cells.width(text, initialEnd, dot);
        }
        // The place is what a reader looks for, so it gets a row rather than being split by the terminal.
        if (excess > 0) {
            edits.replace(line.detailStart() - 1, line.detailStart() - 1, System.lineSeparator());
        }
        return StyledText.edited(edits);
    }
}
