package io.github.logdye.cli.read;

import io.github.logdye.cli.read.FieldNames.Use;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the event among the members of a line of JSON or logfmt. It needs two of a time, a level and a message. */
final class FieldEventReader {
    // Each line is indented and each field gets its parent's key, so very many could outgrow the heap.
    static final int MOST_LINES = 5_000;
    private static final int MOST_FIELDS = 1_000;
    private static final int LONGEST_LEVEL_NAME = 16;

    private static final List<String> SYSLOG_LEVELS =
            List.of("ALERT", "ALERT", "CRIT", "ERROR", "WARN", "INFO", "INFO", "DEBUG");
    private static final Map<String, String> PINO_LEVELS =
            Map.of("10", "TRACE", "20", "DEBUG", "30", "INFO", "40", "WARN", "50", "ERROR", "60", "FATAL");

    private final FieldNames names;
    private final TimeReader times;
    private final Redaction redaction;

    FieldEventReader(FieldNames names, TimeReader times, Redaction redaction) {
        this.redaction = redaction;
        this.names = names;
        this.times = times;
    }

    /** Returns null if the text is not valid JSON within the limits, or is no event. */
    @Nullable
    FieldEvent readJson(String object, LogEntry.LogPlace place, StyledText prefix) {
        return read(Json.flattened(object, names::isOpened), place, prefix, object.length());
    }

    @Nullable
    FieldEvent read(List<Member> all, LogEntry.LogPlace place, StyledText prefix, int size) {
        if (all.isEmpty() || all.size() > MOST_FIELDS) {
            return null;
        }
        Members members = new Members(all, names);
        LogTime time = time(members);
        boolean hasLevelNumber = false;
        for (Member member : members.left(Use.LEVEL)) {
            hasLevelNumber |= member.type().isNumeric();
        }
        String levelName = levelName(members, time != null);
        Severity level = Severity.namedOrInitial(levelName);
        MessageAndTrace content = MessageAndTrace.of(members, redaction);
        if ((time == null ? 0 : 1) + (level == null ? 0 : 1) + (content.hasMessage() ? 1 : 0) < 2
                || (size > MOST_LINES && content.lineCount() > MOST_LINES)) {
            return null;
        }
        // Only pino, Bunyan and Python call a logger "name". Elsewhere it is more likely a person's.
        String logger = name(members, Use.LOGGER, hasLevelNumber || members.has("levelname"));
        String thread = name(members, Use.THREAD, true);
        List<EventField> fields = members.fields();
        for (Member argument : content.spareArguments()) {
            fields.add(EventField.of("argument", argument.text(), argument.isString(), false));
        }
        return new FieldEvent(
                place,
                prefix,
                time == null ? LogTime.NONE : time,
                level,
                otherLevel(members, hasLevelNumber ? level : null),
                level == null ? levelName : level.shownAs(levelName),
                logger,
                thread,
                StyledText.of(content.message()),
                fields,
                content.trace(),
                size);
    }

    private @Nullable LogTime time(Members members) {
        LogTime time = members.take(Use.TIME, member -> times.ofValue(member.text()));
        if (time == null || time.millisOfDay() % 1000 != 0) {
            return time;
        }
        String nanos = members.take(Use.NANOS, m -> m.wholeNumber().matches("\\d{1,9}") ? m.wholeNumber() : null);
        return nanos == null ? time : times.at(time.instant(0) + Integer.parseInt(nanos) / 1_000_000);
    }

    private static String levelName(Members members, boolean hasTime) {
        String name = members.take(Use.LEVEL, member -> levelName(member, members, hasTime));
        if (name == null) {
            // GELF's specification makes this the level of an event that has none.
            return members.has("short_message") && !members.has("level") ? "ALERT" : "";
        }
        if (members.has("_level_name")) {
            members.drop(
                    Use.LEVEL,
                    member -> member.key().equals("level") && member.type().isNumeric());
        }
        return name;
    }

    /** A number is a level only where the format is known: 40 is a warning in pino, and an error in Python. */
    private static @Nullable String levelName(Member member, Members members, boolean hasTime) {
        String text = member.wholeNumber().strip();
        if (text.isEmpty()
                || text.length() > LONGEST_LEVEL_NAME
                || !member.type().isScalarValue()
                || member.isNull()) {
            return null;
        }
        if (!Character.isDigit(text.charAt(0))) {
            return text;
        }
        if (members.has("short_message") || member.key().equals("PRIORITY")) {
            return text.matches("[0-7]") ? SYSLOG_LEVELS.get(Integer.parseInt(text)) : null;
        }
        return hasTime && (members.has("msg") || members.has("hostname")) ? PINO_LEVELS.get(text) : null;
    }

    /** Returns the most severe level that the event may have instead. Only "hostname" shows a number to be pino's. */
    private static @Nullable Severity otherLevel(Members members, @Nullable Severity numbered) {
        Severity other = null;
        if (numbered != null && members.has("msg") && !members.has("hostname")) {
            other = Severity.values()[Math.min(numbered.ordinal() + 1, Severity.ERROR.ordinal())];
        }
        for (Member member : members.left(Use.LEVEL)) {
            other = Severity.higher(other, Severity.named(member.text().strip()));
        }
        return other;
    }

    private static String name(Members members, Use use, boolean mayBeKeyedName) {
        String name = members.take(
                use, m -> m.isString() && (mayBeKeyedName || !m.key().equals("name")) ? m.text() : null);
        return name == null ? "" : name;
    }
}
