package io.github.logdye.internal.screen;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Rewrite;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.internal.text.Truncation;

/** Shortens the logger or thread that a canvas holds, and spares a theme's affixes around it. */
record ShortNames(String ellipsis) {
    private static final int LONGEST_SUFFIX = 3;
    private static final int WIDEST_THREAD = 30;
    private static final String REQUEST_THREAD = "-exec-";
    private static final String EVENT_LOOP = "reactor-http-";

    /** Leaves a class's simple name, or as many of another name's last parts as fit. */
    void logger(Canvas canvas, int cells) {
        TextBuffer text = canvas.text();
        int end = text.length();
        int nameStart = nameStart(text);
        int room = cells - Cells.width(text, 0, nameStart);
        Rewrite rewrite = canvas.rewrite(0, 0);
        if (room <= LONGEST_SUFFIX + ellipsis.length()) {
            Truncation.cut(text, 0, end, cells, ellipsis, rewrite);
        } else {
            int kept = keptStart(text, nameStart, end, room);
            rewrite.replace(nameStart, kept, "");
            if (Cells.width(text, kept, end) > room) {
                cut(text, kept, end, room, rewrite);
            }
        }
        rewrite.finish();
    }

    /** The name is the word that has the first dot; what stands before it is a prefix. */
    private static int nameStart(TextBuffer text) {
        int at = Math.max(0, text.indexOf('.', 0, text.length()));
        while (at > 0 && isNamePart(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    private static int keptStart(TextBuffer text, int start, int end, int cells) {
        int dot = text.lastIndexOf('.', start, end - 1);
        if (dot < 0) {
            return start;
        }
        int kept = dot + 1;
        if (isClassName(text, kept, end)) {
            return kept;
        }
        int used = Cells.width(text, kept, end);
        while (kept > start + 1) {
            int part = Math.max(start, text.lastIndexOf('.', start, kept - 1) + 1);
            used += Cells.width(text, part, kept);
            // An initial or a domain says nothing.
            boolean isFiller = kept - part <= "o.".length()
                    || !(isNamePart(text.charAt(part)) || isNamePart(text.charAt(part + 1)))
                    || (part == start && (text.startsWith("org.", part) || text.startsWith("com.", part)));
            if (used > cells || isFiller) {
                break;
            }
            kept = part;
        }
        return kept;
    }

    private static boolean isClassName(TextBuffer text, int start, int end) {
        for (int i = start + 1; i < end && Character.isUpperCase(text.charAt(start)); i++) {
            if (Character.isLowerCase(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private void cut(TextBuffer text, int start, int end, int cells, Rewrite rewrite) {
        int suffix = end;
        while (suffix > start && end - suffix < LONGEST_SUFFIX && isPlainSymbol(text.charAt(suffix - 1))) {
            suffix--;
        }
        int room = cells - (end - suffix);
        int nested = text.indexOf('$', start + 1, suffix);
        if (nested >= 0 && Cells.width(text, start, nested) <= room) {
            rewrite.replace(nested, suffix, "");
        } else {
            Truncation.cut(text, start, suffix, room, ellipsis, rewrite);
        }
    }

    /** Leaves "exec-1" of Tomcat's names, "nio-1" of Reactor's, and both ends of any other that is very long. */
    void thread(Canvas canvas) {
        TextBuffer text = canvas.text();
        int end = text.length();
        int mark = text.lastIndexOf('-', 0, end) + 1 - REQUEST_THREAD.length();
        // Before the mark stands a connector's name, which ends in its port.
        if (mark > 0 && text.startsWith(REQUEST_THREAD, mark) && Character.isDigit(text.charAt(mark - 1))) {
            int nameStart = text.lastIndexOf(' ', 0, mark) + 1;
            while (!isNamePart(text.charAt(nameStart))) {
                nameStart++;
            }
            canvas.replace(nameStart, mark + 1, "", 0);
        }
        int loop = text.toString().indexOf(EVENT_LOOP);
        if (loop >= 0) {
            canvas.replace(loop, loop + EVENT_LOOP.length(), "", 0);
        }
        if (Cells.width(text) > WIDEST_THREAD) {
            int head = Cells.headEnd(text, 0, text.length(), WIDEST_THREAD / 2);
            int tail = Cells.tailStart(text, head, text.length(), WIDEST_THREAD / 2 - ellipsis.length());
            canvas.replace(head, tail, ellipsis, 0);
        }
    }

    private static boolean isNamePart(char c) {
        return c == '_' || c == '$' || c == '-' || Character.isLetterOrDigit(c);
    }

    private static boolean isPlainSymbol(char c) {
        return c < 0x80 && !isNamePart(c);
    }
}
