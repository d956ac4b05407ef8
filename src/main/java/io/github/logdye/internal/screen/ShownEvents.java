package io.github.logdye.internal.screen;

import io.github.logdye.internal.screen.Recent.Earlier;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells when an event repeats a recent one's logger, level and message, and what is left to show of it. Thread-safe. */
final class ShownEvents {
    private static final int EXCERPT_CELLS = 18;

    private final Recent<ScreenEvent> recent = new Recent<>();

    /** Returns the event with a pointer for its message, or null. With no time, there would be no telling to what. */
    @Nullable
    ScreenEvent asRepeat(ScreenEvent event, Repeats.Occasion now, String ellipsis, Style quiet) {
        Head head = event.head();
        String message = event.message().toString();
        long chars = (long) head.source().length() + head.thread().length() + message.length();
        for (ContextEntry entry : event.context()) {
            chars += entry.key().length() + entry.value().toString().length();
        }
        Earlier<ScreenEvent> earlier = now.time().isEmpty() || chars > Recent.LONGEST
                ? null
                : recent.note(List.of(head.source(), head.level() + head.levelName(), message), event, now);
        if (earlier == null) {
            return null;
        }
        String pointer = excerpt(earlier, ellipsis) + ellipsis + " " + earlier.pointer();
        return event.withMessage(StyledText.of(pointer, quiet))
                .withContext(changed(event.context(), earlier.shown().context()));
    }

    /** Leaves out the entries that are as they were, unless a reader could then not tell which the event has. */
    private static List<ContextEntry> changed(List<ContextEntry> context, List<ContextEntry> old) {
        List<ContextEntry> changed = new ArrayList<>();
        for (int i = 0; i < context.size(); i++) {
            ContextEntry entry = context.get(i);
            if (context.size() != old.size() || !entry.key().equals(old.get(i).key())) {
                return context;
            }
            if (!entry.value().toString().equals(old.get(i).value().toString())) {
                changed.add(entry);
            }
        }
        return changed;
    }

    /** Returns a few words that tell a message from the others that its logger wrote at the same time, or "". */
    private String excerpt(Earlier<ScreenEvent> meant, String ellipsis) {
        String message = meant.shown().message().toString();
        int shared = -1;
        for (Earlier<ScreenEvent> other : recent.all()) {
            if (other.first().time().equals(meant.first().time())
                    && other.shown().head().logger().equals(meant.shown().head().logger())) {
                String rival = other.shown().message().toString();
                shared = Math.max(shared, Arrays.mismatch(message.toCharArray(), rival.toCharArray()));
            }
        }
        if (shared < 0) {
            return "";
        }
        int start = shared;
        while (start > 0 && shared - start < EXCERPT_CELLS / 2 && !Character.isWhitespace(message.charAt(start - 1))) {
            start--;
        }
        start -= Chars.isInsidePair(message, start) ? 1 : 0;
        int end = Cells.headEnd(message, start, Lines.endOf(message, start, message.length()), EXCERPT_CELLS);
        return (start > 0 ? ellipsis : "") + message.substring(start, end).strip();
    }
}
