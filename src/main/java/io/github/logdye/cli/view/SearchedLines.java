package io.github.logdye.cli.view;

import io.github.logdye.cli.read.EventField;
import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LogEntry;
import io.github.logdye.cli.read.TextEvent;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/** Gives the lines in which a search looks: those of an event as a pipe shows it, after the theme's format functions. */
final class SearchedLines {
    private final FormatFunctions formats;

    SearchedLines(FormatFunctions formats) {
        this.formats = formats;
    }

    List<String> of(LogEntry entry) {
        List<String> lines = new ArrayList<>();
        if (entry instanceof TextEvent text) {
            text.lines().forEach(line -> lines.add(line.searched()));
        } else if (entry instanceof FieldEvent event) {
            String start = withoutFields(event);
            // A screen shows most values without their quotes.
            for (String quote : event.fields().isEmpty() ? List.of("") : List.of("\"", "")) {
                StringBuilder line = new StringBuilder(start);
                event.fields().forEach(field -> line.append(' ').append(of(field, field.isText() ? quote : "")));
                line.toString().lines().forEach(lines::add);
            }
            for (Thrown thrown : event.trace().all()) {
                thrown.header().lines().forEach(lines::add);
                thrown.entries().forEach(traceEntry -> lines.add(textOf(traceEntry)));
            }
        }
        return lines;
    }

    String of(EventField field, String quote) {
        if (field.key().isEmpty()) {
            return field.value();
        }
        return formatted("key." + field.ownKey().strip(), field.ownKey()) + "=" + quote + plain(formats.value(field))
                + quote;
    }

    private String withoutFields(FieldEvent event) {
        String time = formatted("time", event.time().dateAndClock());
        String thread = formatted("thread", event.thread());
        return event.prefix()
                + (time.isEmpty() ? "" : time + " ")
                + event.levelName()
                + " ".repeat(Math.max(1, "ERROR ".length() - event.levelName().length()))
                + (thread.isEmpty() ? "" : "[" + thread + "] ")
                + (event.logger().isEmpty() ? "" : formatted("logger", event.logger()) + " ")
                + plain(formats.message(event));
    }

    /** Returns the line of an entry that was read from a log. */
    static String textOf(TraceEntry entry) {
        return (entry.kind() == TracePart.OTHER ? "" : "\t") + entry.text() + entry.jar();
    }

    private String formatted(String role, String text) {
        return plain(formats.of(role, StyledText.of(text)));
    }

    private static String plain(StyledText logged) {
        return Escapes.strip(logged.toString());
    }
}
