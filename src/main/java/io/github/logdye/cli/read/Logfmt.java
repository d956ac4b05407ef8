package io.github.logdye.cli.read;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a line of {@code key=value} pairs, in which a value with spaces is quoted as in JSON. */
final class Logfmt {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private Logfmt() {}

    /** Returns no members unless the line is nothing but such pairs from an index on. */
    static List<Member> members(String line, int start) {
        List<Member> members = new ArrayList<>();
        for (int at = start; at < line.length(); at++) {
            int equals = keyEnd(line, at);
            int end = equals < 0 ? -1 : valueEnd(line, equals + 1);
            Member member = end < 0 ? null : member(line.substring(at, equals), line.substring(equals + 1, end));
            if (member == null) {
                return List.of();
            }
            members.add(member);
            at = end;
            while (line.startsWith("  ", at)) {
                at++;
            }
        }
        return members;
    }

    /** Returns the place of the equals sign after a key that starts at an index, or -1. */
    static int keyEnd(String line, int start) {
        int end = start;
        while (end < line.length()
                && (Character.isLetterOrDigit(line.charAt(end)) || "._-@/".indexOf(line.charAt(end)) >= 0)) {
            end++;
        }
        return end > start && line.startsWith("=", end) ? end : -1;
    }

    private static int valueEnd(String line, int start) {
        if (!line.startsWith("\"", start)) {
            int space = line.indexOf(' ', start);
            return space < 0 ? line.length() : space;
        }
        for (int at = start + 1; at < line.length(); at += line.charAt(at) == '\\' ? 2 : 1) {
            if (line.charAt(at) == '"') {
                return at + 1 == line.length() || line.charAt(at + 1) == ' ' ? at + 1 : -1;
            }
        }
        return -1;
    }

    private static @Nullable Member member(String key, String value) {
        if (!value.startsWith("\"")) {
            return new Member(
                    key,
                    NUMBER.matcher(value).matches() ? JsonToken.VALUE_NUMBER_FLOAT : JsonToken.VALUE_STRING,
                    value);
        }
        List<Member> string = Json.items("[" + value + "]");
        String text = string.isEmpty() ? null : string.get(0).text();
        return text == null ? null : new Member(key, JsonToken.VALUE_STRING, text);
    }
}
