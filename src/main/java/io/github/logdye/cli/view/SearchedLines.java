package io.github.logdye.cli.view;

import io.github.logdye.Dye;
import io.github.logdye.internal.read.LogEntry;
import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.read.TextEvent;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/** Gives the lines in which a search looks: those of an event as a pipe shows it, after the theme's masks. */
public final class SearchedLines {
    private final FieldMasks masks;

    public SearchedLines(FieldMasks masks) {
        this.masks = masks;
    }

    List<String> of(LogEntry entry) {
        List<String> lines = new ArrayList<>();
        if (entry instanceof TextEvent text) {
            text.lines().forEach(line -> lines.add(line.text().toString()));
        } else if (entry instanceof ParsedEvent parsed) {
            addEvent(parsed, lines);
            addTrace(parsed.event().trace(), lines);
        }
        return lines;
    }

    /** Returns an entry as a screen has it, which is mostly without quotes. */
    public String of(ContextEntry entry) {
        return entry.form() == ContextEntry.Form.FINISHED
                ? plain(entry.value())
                : key(entry) + "=" + plain(masks.value(entry));
    }

    private void addEvent(ParsedEvent parsed, List<String> lines) {
        ScreenEvent event = parsed.event();
        ScreenEvent.Head head = event.head();
        String time = masked("time", parsed.fullTime());
        String thread = masked("thread", head.thread());
        StringBuilder line = new StringBuilder(parsed.prefix().toString());
        line.append(time).append(time.isEmpty() ? "" : " ").append(head.levelName());
        line.append(" ".repeat(Math.max(1, "ERROR ".length() - head.levelName().length())));
        line.append(thread.isEmpty() ? "" : "[" + thread + "] ");
        line.append(masked("logger", head.logger())).append(head.logger().isEmpty() ? "" : " ");
        String message = plain(masks.message(event));
        line.append(message);
        for (ContextEntry entry : event.context()) {
            String quote = entry.form() == ContextEntry.Form.TEXT ? "\"" : "";
            line.append(' ').append(key(entry)).append('=');
            line.append(quote).append(plain(masks.value(entry))).append(quote);
            lines.add(of(entry));
        }
        line.toString().lines().forEach(lines::add);
        // So that ^ and $ find the ends of the message.
        message.lines().forEach(lines::add);
    }

    private static void addTrace(Trace trace, List<String> lines) {
        for (Thrown thrown : trace.all()) {
            String colon = thrown.type().isEmpty() || thrown.message().isEmpty() ? "" : ": ";
            (thrown.caption() + thrown.type() + colon + thrown.message())
                    .lines()
                    .forEach(lines::add);
            for (TraceEntry entry : thrown.entries()) {
                lines.add(textOf(entry));
            }
        }
    }

    /** Returns the line of an entry that was read from a log. */
    public static String textOf(TraceEntry entry) {
        if (entry instanceof TraceEntry.Frame frame) {
            return frame.text().concat(frame.jar());
        }
        if (entry instanceof TraceEntry.OtherLine other) {
            return other.text();
        }
        return entry instanceof TraceEntry.Omitted omitted ? omitted.text() : "";
    }

    private String key(ContextEntry entry) {
        return masked("key." + entry.key().strip(), entry.key());
    }

    private String masked(String role, String text) {
        return plain(masks.of(role, StyledText.of(text)));
    }

    private static String plain(StyledText logged) {
        return Dye.strip(logged.toString());
    }
}
