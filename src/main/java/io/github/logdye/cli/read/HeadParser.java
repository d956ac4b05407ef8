package io.github.logdye.cli.read;

import io.github.logdye.cli.read.HeadField.FieldKind;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.Chars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields before the message in one line of an unknown pattern. Used once.
 *
 * <p>A field that could also be the start of the message, such as a number, counts only once a surer one follows it.
 */
final class HeadParser {
    private static final int LONGEST = 512;
    private static final int MOST_FIELDS = 28;
    private static final int MOST_UNKNOWN_WORDS = 3;

    private final String text;
    private final int lineStart;
    private final int limit;
    private final @Nullable Severity expected;
    private final List<HeadField> fields = new ArrayList<>(16);
    private int sureCount;
    private int sureEnd;
    private @Nullable Severity level;
    private boolean hasTime;
    private boolean hasThread;
    private boolean hasLogger;
    private int unknownWords;
    private boolean mayHaveUnknownLevel;
    private boolean awaitsLevel;

    HeadParser(String line, int start, int end, @Nullable Severity known) {
        text = line;
        lineStart = start;
        limit = Math.min(end, start + LONGEST);
        expected = known;
    }

    @Nullable
    LineHead parse() {
        int at = spacesEnd(lineStart);
        while (at >= 0 && at < limit && fields.size() < MOST_FIELDS) {
            at = field(at);
            at = at < 0 ? at : spacesEnd(at);
        }
        while (fields.size() > sureCount) {
            fields.remove(fields.size() - 1);
        }
        return sureCount == 0 ? null : new LineHead(fields, level, spacesEnd(sureEnd), awaitsLevel);
    }

    /** Reads one field, and returns its end, or -1 if the head ends with it or before it. */
    private int field(int start) {
        char first = text.charAt(start);
        if (first == '[' || (first == '(' && hasLogger && !hasThread && level != null)) {
            return bracketed(start, first == '[' ? ']' : ')');
        }
        int end = hasTime || fields.size() > sureCount + 3 ? -1 : Timestamps.end(text, start, limit);
        if (end > 0) {
            hasTime = true;
            add(FieldKind.TIME, start, end);
            return fields.size() == 1 || level != null ? sure(end) : end;
        }
        end = separatorEnd(start);
        if (end > 0) {
            return separator(start, end);
        }
        end = LoggerNames.end(text, start, limit);
        int next = level == null ? levelWord(start, end) : -1;
        if (next < 0 && end > start && isWordEnd(end) && Timestamps.digitsEnd(text, start, end) == end) {
            next = hasLogger && level != null ? -1 : add(FieldKind.PUNCTUATION, start, end);
        } else if (next < 0 && !hasLogger && end > start) {
            next = logger(start, end);
        }
        return next >= 0 || level != null || awaitsLevel ? next : unknownWord(start);
    }

    private int bracketed(int open, char closer) {
        int close = open + 1;
        for (int depth = 1; close < limit; close++) {
            depth += text.charAt(close) == text.charAt(open) ? 1 : text.charAt(close) == closer ? -1 : 0;
            if (depth == 0) {
                break;
            }
        }
        if (close == limit
                || !(isWordEnd(close + 1) || text.charAt(close + 1) == '[' || text.charAt(close + 1) == ':')) {
            return -1;
        }
        int start = spacesEnd(open + 1);
        int end = close;
        while (end > start && text.charAt(end - 1) == ' ') {
            end--;
        }
        if (level == null && mayHaveLevel() && readsLevelAmongFields(open, start, end, close)) {
            return sure(close + 1);
        }
        FieldKind kind = kindInBrackets(start, end, close);
        // After the level, a second thread is more often a tag in the message, unless a logger follows.
        boolean isSure = kind == FieldKind.TIME
                || kind == FieldKind.LEVEL
                || (level != null && (kind == FieldKind.LOGGER || (hasTime && !hasThread && !isList(start, end))));
        hasTime |= kind == FieldKind.TIME;
        hasThread |= kind == FieldKind.THREAD;
        hasLogger |= kind == FieldKind.LOGGER;
        add(FieldKind.PUNCTUATION, open, open + 1);
        add(kind, start, end);
        add(FieldKind.PUNCTUATION, close, close + 1);
        return isSure ? sure(close + 1) : close + 1;
    }

    /** Reads brackets that hold a level and more, as {@code [10:00:02 INFO depot]} and {@code [main/INFO]} do. */
    private boolean readsLevelAmongFields(int open, int start, int end, int close) {
        int timeEnd = hasTime ? -1 : Timestamps.end(text, start, end);
        int levelStart = timeEnd > 0 ? spacesEnd(timeEnd) : Chars.lastIndexOf(text, '/', start, end) + 1;
        int levelEnd = levelStart > start && levelStart < end ? LoggerNames.end(text, levelStart, end) : -1;
        if (levelEnd <= levelStart
                || !(levelEnd == end || (timeEnd > 0 && isWordEnd(levelEnd)))
                || !(timeEnd > 0 || LoggerNames.isUpperCase(text.charAt(levelEnd - 1)))
                || !takeLevel(levelStart, levelEnd, close + 1)) {
            return false;
        }
        add(FieldKind.PUNCTUATION, open, open + 1);
        if (timeEnd > 0) {
            add(FieldKind.TIME, start, timeEnd);
        } else {
            add(FieldKind.THREAD, start, levelStart - 1);
            add(FieldKind.PUNCTUATION, levelStart - 1, levelStart);
        }
        add(FieldKind.LEVEL, levelStart, levelEnd);
        add(FieldKind.LOGGER, spacesEnd(levelEnd), end);
        add(FieldKind.PUNCTUATION, close, close + 1);
        hasTime |= timeEnd > 0;
        hasThread |= timeEnd < 0;
        hasLogger |= levelEnd < end;
        return true;
    }

    private FieldKind kindInBrackets(int start, int end, int close) {
        if (!hasTime && Timestamps.end(text, start, end) == end) {
            return FieldKind.TIME;
        }
        if (level == null && mayHaveLevel() && takeLevel(start, end, close + 1)) {
            return FieldKind.LEVEL;
        }
        boolean isName = !hasLogger && LoggerNames.end(text, start, end) == end;
        // Application servers log what a program prints under these names.
        boolean isStream = text.startsWith("stdout]", start) || text.startsWith("stderr]", start);
        return isName && (isStream || LoggerNames.isQualified(text, start, end)) ? FieldKind.LOGGER : FieldKind.THREAD;
    }

    /** Returns the end of a bar, a colon or up to three dashes that stand alone, or -1. */
    private int separatorEnd(int start) {
        int end = start;
        while (end < limit && end < start + 3 && text.charAt(end) == '-') {
            end++;
        }
        if (end == start && start < limit && (text.charAt(start) == '|' || text.charAt(start) == ':')) {
            return text.charAt(start) == '|' || isWordEnd(start + 1) ? start + 1 : -1;
        }
        return end > start && isWordEnd(end) ? end : -1;
    }

    private int separator(int start, int end) {
        if (fields.isEmpty()) {
            return -1;
        }
        add(FieldKind.PUNCTUATION, start, end);
        if (level == null && !hasLogger) {
            return end;
        }
        // Spring Boot's "---" stands after the process id. Any other dash after a number is the message's.
        boolean followsNumber = fields.size() - 2 >= sureCount && isNumber(fields.size() - 2);
        if (followsNumber && end - start < 3) {
            return -1;
        }
        if (level != null || hasTime || expected != null) {
            sure(end);
        }
        boolean isBetweenFields = text.charAt(start) == '|' || end - start == 3;
        if (level == null && hasLogger && mayHaveUnknownLevel) {
            return -1;
        }
        return level == null || (isBetweenFields && !hasLogger) ? end : -1;
    }

    /** Reads a level that stands alone, or after a key as in {@code level=info}. */
    private int levelWord(int start, int end) {
        boolean hasKey = end < limit && text.charAt(end) == '=' && isLevelKey(start, end);
        int wordStart = hasKey ? end + 1 : start;
        int wordEnd = hasKey ? LoggerNames.end(text, wordStart, limit) : end;
        if (wordEnd == wordStart
                || !(isWordEnd(wordEnd) || text.charAt(wordEnd) == ':' || text.charAt(wordEnd) == '|')) {
            return -1;
        }
        // Android's logcat gives a level's initial, after the ids of the process and the thread.
        if (wordEnd == start + 1 && hasTime && fields.size() == 3 && isNumber(1) && isNumber(2)) {
            level = Severity.namedOrInitial(text.substring(start, wordEnd));
            return level == null ? -1 : sure(add(FieldKind.LEVEL, start, wordEnd));
        }
        // In lower case it is an ordinary word, unless it has the place of a level.
        boolean isInPlace = hasKey || (hasTime && unknownWords == 0 && text.charAt(wordStart) >= 'a');
        if (!(hasKey || mayHaveLevel())
                || !(isInPlace || LoggerNames.isUpperCase(text.charAt(wordEnd - 1)))
                || !takeLevel(wordStart, wordEnd, hasKey || !isInPlace ? limit : wordEnd)) {
            return -1;
        }
        add(FieldKind.PUNCTUATION, start, wordStart);
        return sure(add(FieldKind.LEVEL, wordStart, wordEnd));
    }

    /** After an unknown word, and with no time, the line is more likely prose that mentions a level. */
    private boolean mayHaveLevel() {
        return hasTime || expected != null || unknownWords == 0;
    }

    private boolean isLevelKey(int start, int end) {
        return (end - start == 5 && text.startsWith("level", start))
                || (end - start == 3 && text.startsWith("lvl", start));
    }

    /** Takes a word as the level, unless the real one is among the fields from an index on. */
    private boolean takeLevel(int start, int end, int nextField) {
        Severity named = Severity.named(text, start, end);
        boolean isOverruled = named != null
                && expected == null
                && LevelAhead.overrules(named, LoggerNames.isUpperCase(text.charAt(end - 1)), text, nextField, limit);
        level = !isOverruled && (expected == null || named == expected) ? named : null;
        return level != null;
    }

    private int logger(int start, int nameEnd) {
        boolean hasColon = nameEnd < limit && text.charAt(nameEnd) == ':';
        int lineNumberEnd = hasColon ? Timestamps.digitsEnd(text, nameEnd + 1, limit) : nameEnd;
        int end = lineNumberEnd > nameEnd + 1 ? lineNumberEnd : nameEnd;
        boolean isSeparated = separatorEnd(spacesEnd(end)) > 0;
        if (!isSeparated && !isWordEnd(end)) {
            return -1;
        }
        // "Database: H2" starts a message, and "Database : H2" or "SparkContext: Running" does not.
        boolean isPadded = level != null && hasThread && end + 3 < limit && text.startsWith("   ", end);
        boolean isName = isPadded
                || LoggerNames.isQualified(text, start, nameEnd)
                || (end > nameEnd && text.startsWith(".java", nameEnd - ".java".length()))
                || (isSeparated && (isWordEnd(end) || LoggerNames.isCamelCase(text, start, nameEnd)));
        if (!isName || (hasColon && LoggerNames.isException(text, start, nameEnd))) {
            return -1;
        }
        hasLogger = true;
        add(FieldKind.LOGGER, start, end);
        if (level == null && hasTime && fields.size() == 2 && end < limit) {
            awaitsLevel =
                    LoggerNames.isUpperCase(text.charAt(lineStart)) && LoggerNames.end(text, end + 1, limit) == limit;
            if (awaitsLevel) {
                return sure(add(FieldKind.PUNCTUATION, end + 1, limit));
            }
        }
        return level != null || hasTime ? sure(end) : end;
    }

    /** Passes over a word before the level, such as a host's name, or a time too short to show an event alone. */
    private int unknownWord(int start) {
        int end = Chars.indexOf(text, ' ', start, limit);
        if (end > 0 && start == lineStart && Timestamps.isShort(text, start, end)) {
            return add(FieldKind.TIME, start, end);
        }
        // What follows a level of the program's own, such as AUDIT, is the message, whatever levels it mentions.
        if (mayHaveUnknownLevel && expected == null) {
            return -1;
        }
        mayHaveUnknownLevel = hasTime && isInCapitals(start, end);
        return ++unknownWords <= MOST_UNKNOWN_WORDS ? end : -1;
    }

    private boolean isInCapitals(int start, int end) {
        int at = start;
        while (at < end && LoggerNames.isUpperCase(text.charAt(at))) {
            at++;
        }
        return at == end && end - start > "CEST".length();
    }

    private int add(FieldKind kind, int start, int end) {
        if (start < end) {
            fields.add(new HeadField(kind, start, end));
        }
        return end;
    }

    /** Confirms the fields so far. After an unknown word, which may have started the message, only a level can. */
    private int sure(int end) {
        if (level != null || unknownWords == 0) {
            sureCount = fields.size();
            sureEnd = end;
        }
        return end;
    }

    private boolean isNumber(int field) {
        int start = fields.get(field).start();
        return Timestamps.digitsEnd(text, start, limit) > start;
    }

    private boolean isList(int start, int end) {
        return Chars.indexOf(text, ',', start, end) >= 0;
    }

    private boolean isWordEnd(int index) {
        return index >= limit || text.charAt(index) == ' ' || text.charAt(index) == '\t';
    }

    private int spacesEnd(int start) {
        int end = start;
        while (end < limit && (text.charAt(end) == ' ' || (text.charAt(end) == '\t' && !fields.isEmpty()))) {
            end++;
        }
        return end;
    }
}
