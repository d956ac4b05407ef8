package io.github.logdye.cli.view;

import io.github.logdye.internal.read.Dateline;
import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.ScreenEvent;
import java.util.ArrayList;
import java.util.List;

/** Leaves out the fields with some keys, and those nested under them. The logger and the thread go by those names. */
public record HiddenFields(List<String> keys) {
    public HiddenFields {
        keys = List.copyOf(keys);
    }

    ParsedEvent removeFrom(ParsedEvent parsed) {
        if (keys.isEmpty()) {
            return parsed;
        }
        ScreenEvent event = parsed.event();
        ScreenEvent.Head head = event.head();
        ScreenEvent.Head shownHead = new ScreenEvent.Head(
                head.millis(),
                head.time(),
                head.level(),
                head.levelName(),
                keys.contains("logger") ? "" : head.logger(),
                head.isApp(),
                keys.contains("thread") ? "" : head.thread());
        Dateline dateline = parsed.dateline();
        return new ParsedEvent(
                parsed.place(),
                parsed.prefix(),
                new Dateline(dateline.date(), dateline.zone(), shown(dateline.origin())),
                new ScreenEvent(
                        shownHead, event.markers(), null, event.message(), shown(event.context()), event.trace()),
                parsed.markers());
    }

    private List<ContextEntry> shown(List<ContextEntry> entries) {
        List<ContextEntry> shown = new ArrayList<>(entries.size());
        for (ContextEntry entry : entries) {
            if (!hides(entry.key()) && !hides(FieldKeys.own(entry.key()))) {
                shown.add(entry);
            }
        }
        return shown;
    }

    private boolean hides(String key) {
        for (String hidden : keys) {
            if (key.startsWith(hidden) && (key.length() == hidden.length() || key.charAt(hidden.length()) == '.')) {
                return true;
            }
        }
        return false;
    }
}
