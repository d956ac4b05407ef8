package io.github.logdye.cli.read;

import io.github.logdye.cli.read.LineHead.FieldKind;
import io.github.logdye.cli.read.LineHead.HeadField;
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
    private static final int MOST_FIELDS_AHEAD = 6;

    private final String text;
    private final int lineStart;
    private final int limit;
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

    HeadParser(String line, int start) {
        text = line;
        lineStart = start;
        limit = Math.min(line.length(), start + LONGEST);
    }

    @Nullable
    LineHead parse() {
        int at = spacesEnd(lineStart);
        while (at >= 0 && at < limit && fields.size() < MOST_FIELDS) {
            at = field(at);
            at = at < 0 ? at : spacesEnd(at);
        }
        if (sureCount == 0) {
            return null;
        }
        fields.subList(sureCount, fields.size()).clear();
        return new LineHead(text, fields, level, spacesEnd(sureEnd), awaitsLevel);
    }

    /** Reads one field, and returns its end, or -1 if the head ends with it or before it. */
    private int field(int start) {
        char first = text.charAt(start);
        if (first == '[' || (first == '(' && hasLogger && !hasThread && level != null)) {
            return bracketed(start, first == '[' ? ']' : ')');
        }
        int end = hasTime || fields.size() > sureCount + 3 ? -1 : Timestamps.end(text, start, limit);
        if (end > 0) {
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
        if (close == limit || !(isWordEnd(close + 1) || isAt(close + 1, "[:"))) {
            return -1;
        }
        int start = spacesEnd(open + 1);
        int end = close;
        while (end > start && text.charAt(end - 1) == ' ') {
            end--;
        }
        if (mayHaveLevel() && readsLevelAmongFields(open, start, end, close)) {
            return sure(close + 1);
        }
        FieldKind kind = kindInBrackets(start, end, close);
        // After the level, a second thread is more often a tag in the message, unless a logger follows.
        boolean isSure = kind == FieldKind.TIME
                || kind == FieldKind.LEVEL
                || (level != null
                        && (kind == FieldKind.LOGGER
                                || (hasTime && !hasThread && Chars.indexOf(text, ',', start, end) < 0)));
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
        if (levelEnd < end) {
            add(FieldKind.LOGGER, spacesEnd(levelEnd), end);
        }
        add(FieldKind.PUNCTUATION, close, close + 1);
        return true;
    }

    private FieldKind kindInBrackets(int start, int end, int close) {
        if (!hasTime && Timestamps.end(text, start, end) == end) {
            return FieldKind.TIME;
        }
        if (mayHaveLevel() && takeLevel(start, end, close + 1)) {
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
        if (isAt(start, "|:")) {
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
        if (level != null || hasTime) {
            sure(end);
        }
        boolean isBetweenFields = text.charAt(start) == '|' || end - start == 3;
        boolean goesOn = level == null ? !mayHaveUnknownLevel : isBetweenFields && !hasLogger;
        return goesOn ? end : -1;
    }

    /** Reads a level that stands alone, or after a key as in {@code level=info}. */
    private int levelWord(int start, int end) {
        boolean hasKey = isAt(end, "=") && (text.startsWith("level=", start) || text.startsWith("lvl=", start));
        int wordStart = hasKey ? end + 1 : start;
        int wordEnd = hasKey ? LoggerNames.end(text, wordStart, limit) : end;
        if (wordEnd == wordStart || !(isWordEnd(wordEnd) || isAt(wordEnd, ":|"))) {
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
        return level == null && (hasTime || unknownWords == 0);
    }

    /** Takes a word as the level, unless the real one is among the fields from an index on. */
    private boolean takeLevel(int start, int end, int nextField) {
        Severity named = Severity.named(text, start, end);
        boolean isInCapitals = named != null && LoggerNames.isUpperCase(text.charAt(end - 1));
        level = named == null || isOverruled(named, isInCapitals, nextField) ? null : named;
        return level != null;
    }

    /**
     * Tells a thread or a tag with a level's name, such as {@code [config]}, by the real level that follows it. Where that
     * is in doubt, the more severe counts.
     */
    private boolean isOverruled(Severity named, boolean isInCapitals, int from) {
        boolean mayBeMessage = false;
        for (int at = from, ahead = 0; ahead < MOST_FIELDS_AHEAD; ahead++) {
            at = skip(at, " ");
            boolean isBracketed = isAt(at, "[");
            int start = isBracketed ? skip(at + 1, " ") : at;
            int end = LoggerNames.end(text, start, limit);
            Severity next = end > start && LoggerNames.isUpperCase(text.charAt(end - 1))
                    ? Severity.named(text, start, end)
                    : null;
            if (next != null) {
                return named.isAtLeast(next) ? !isInCapitals && !mayBeMessage : !isInCapitals || !mayBeMessage;
            }
            if (isBracketed) {
                at = Chars.indexOf(text, ']', start, limit) + 1;
            } else {
                mayBeMessage = true;
                at = end > start && LoggerNames.isQualified(text, start, end) ? end : skip(start, "-|:");
            }
            if (at <= start) {
                return false;
            }
        }
        return false;
    }

    private int logger(int start, int nameEnd) {
        boolean hasColon = isAt(nameEnd, ":");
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
            fields.add(new HeadField(FieldKind.TIME, start, end));
            return end;
        }
        // What follows a level of the program's own, such as AUDIT, is the message, whatever levels it mentions.
        if (mayHaveUnknownLevel) {
            return -1;
        }
        // Most lines that come here are prose. With no time so far, only a later one, or a key, could bring a level.
        if (!hasTime && text.indexOf(':', start) < 0 && text.indexOf("l=", start) < 0) {
            return -1;
        }
        mayHaveUnknownLevel =
                hasTime && end - start > "CEST".length() && LoggerNames.capitalsEnd(text, start, end) == end;
        return ++unknownWords <= MOST_UNKNOWN_WORDS ? end : -1;
    }

    private int add(FieldKind kind, int start, int end) {
        if (start < end) {
            fields.add(new HeadField(kind, start, end));
        }
        hasTime |= kind == FieldKind.TIME;
        hasThread |= kind == FieldKind.THREAD;
        hasLogger |= kind == FieldKind.LOGGER;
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

    private boolean isAt(int index, String any) {
        return index < limit && any.indexOf(text.charAt(index)) >= 0;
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

    private int skip(int start, String any) {
        int end = start;
        while (isAt(end, any)) {
            end++;
        }
        return end;
    }
}
