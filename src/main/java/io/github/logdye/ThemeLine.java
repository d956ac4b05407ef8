package io.github.logdye;

import io.github.logdye.internal.Quotes;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.theme.Roles;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * One entry of a theme file. {@link Properties} alone would not do: it loses line numbers, order and the backslashes of
 * a Windows path.
 *
 * @param key in lower case, and empty if the line has no separator
 * @param value as written, without outer spaces
 */
record ThemeLine(int number, String key, String value) {
    static final List<String> AFFIXES = List.of(".prefix", ".suffix");

    private static final int LONGEST = 4096;

    static List<ThemeLine> parse(String text) {
        List<ThemeLine> entries = new ArrayList<>();
        List<String> lines = text.lines().toList();
        int next = 0;
        while (next < lines.size()) {
            int number = next + 1;
            StringBuilder line = new StringBuilder(trim(lines.get(next++)));
            if (line.isEmpty() || "#!;".indexOf(line.charAt(0)) >= 0) {
                continue;
            }
            while (continues(line) && next < lines.size()) {
                line.setLength(line.length() - 1);
                line.append(trim(lines.get(next++)));
            }
            entries.add(split(number, line.toString()));
        }
        return entries;
    }

    private static boolean continues(CharSequence line) {
        int start = line.length();
        while (start > 0 && line.charAt(start - 1) == '\\') {
            start--;
        }
        return (line.length() - start) % 2 == 1;
    }

    private static ThemeLine split(int number, String line) {
        String[] sides = line.split("[=:]", 2);
        String key = sides.length < 2 ? "" : Roles.normal(Quotes.remove(trim(sides[0])));
        // Spaces around a dot or an @ do not count.
        String joined = Arrays.stream(key.split("(?<=[.@])|(?=[.@])", -1))
                .map(ThemeLine::trim)
                .collect(Collectors.joining());
        return new ThemeLine(number, withFormatLast(joined), key.isEmpty() ? line : trim(sides[1]));
    }

    // level@html.prefix is as natural to write as level.prefix@html.
    private static String withFormatLast(String key) {
        int at = key.indexOf('@');
        if (at < 0 || affixOf(key).isEmpty()) {
            return key;
        }
        int dot = key.lastIndexOf('.');
        return key.substring(0, at) + key.substring(dot) + key.substring(at, dot);
    }

    // String.strip would leave the no-break spaces that come with text pasted from a web page.
    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        // A backslash before a space keeps the space, as in any properties file.
        boolean escaped = text.startsWith(" ", end) && continues(text.substring(start, end));
        return text.substring(start, escaped ? end + 1 : end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == 0x200b;
    }

    /** Returns the key without its affix and format. */
    String role() {
        String name = Roles.withoutFormat(key);
        return name.substring(0, name.length() - affix().length());
    }

    /** Returns one of {@link #AFFIXES}, or "". */
    String affix() {
        return affixOf(Roles.withoutFormat(key));
    }

    private static String affixOf(String name) {
        String last = name.substring(Math.max(0, name.lastIndexOf('.')));
        return AFFIXES.contains(last) ? last : "";
    }

    /** Returns the value with its escapes read and its quotes removed, or throws IllegalArgumentException. */
    String text() {
        if (key.length() + value.length() > LONGEST) {
            throw new IllegalArgumentException("This entry is longer than " + LONGEST + " characters: shorten it");
        }
        if (key.isEmpty()) {
            throw new IllegalArgumentException(
                    Spelling.quote(value) + " is not an entry: write one as \"level.error = bold red\"");
        }
        Properties line = new Properties();
        try {
            line.load(new StringReader("value=" + value));
        } catch (IOException | IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "A backslash and u must be followed by four hex digits: write two backslashes to mean one", e);
        }
        return Quotes.remove(line.getProperty("value", ""));
    }
}
