package io.github.logdye.cli.json;

import io.github.logdye.internal.read.Dateline;
import io.github.logdye.internal.read.LogEntry;
import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** What a line of JSON says of an event. See {@link ParsedEvent} for the parts. */
public record JsonEvent(
        Dateline dateline, ScreenEvent event, @Nullable ContextEntry markers) {
    public ParsedEvent at(LogEntry.LogPlace place, StyledText prefix) {
        return new ParsedEvent(place, prefix, dateline, event, markers);
    }
}
