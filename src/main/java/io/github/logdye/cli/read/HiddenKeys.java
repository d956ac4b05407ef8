package io.github.logdye.cli.read;

import io.github.logdye.internal.mask.Secret;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The keys that {@code --hide} names. Each counts in any letter case, at any depth, and for the keys nested under it. */
final class HiddenKeys {
    private final List<String> dottedKeys;
    private final Pattern keyInText;

    HiddenKeys(List<String> keys) {
        dottedKeys = keys.stream().map(HiddenKeys::dotted).toList();
        String any = keys.stream().map(Pattern::quote).collect(Collectors.joining("|"));
        String key = "(?:[\\w@-]{1,64}+\\.){0,8}_?(?:" + any + ")(?:\\.[\\w.-]*+)?";
        keyInText = Pattern.compile("(?iu)(\\\\?[\"'])" + key + "\\1\\s*+[:=]\\s*+|(?<![\\w.]|\\w-)" + key + "=");
    }

    private static String dotted(String key) {
        return "." + key.strip().toLowerCase(Locale.ROOT) + ".";
    }

    boolean hides(String key) {
        return dottedKeys.stream().anyMatch(dotted(key)::contains);
    }

    /** Finds each key, with its value and one separator, in {@code key=value} text or JSON. */
    List<Secret> find(String text) {
        List<Secret> found = new ArrayList<>();
        Matcher key = keyInText.matcher(text);
        for (int done = 0; done < text.length() && key.find(done); ) {
            int start = key.start();
            int end = valueEnd(text, key.end());
            if (text.startsWith(",", end) || text.startsWith("&", end)) {
                end += text.startsWith(" ", end + 1) ? 2 : 1;
            } else if (start > done && ", &".indexOf(text.charAt(start - 1)) >= 0) {
                start -= start - 1 > done && text.startsWith(", ", start - 2) ? 2 : 1;
            }
            found.add(new Secret(start, end, ""));
            done = end;
        }
        return found;
    }

    /** A bracket that is never closed takes the rest of the text, and such a quote the rest of its line. */
    private static int valueEnd(String text, int start) {
        int depth = 0;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"' && depth > 0) {
                at = quoteEnd(text, at) - 1;
            } else if (at == start && (c == '"' || c == '\'' || text.startsWith("\\\"", at))) {
                return quoteEnd(text, at);
            } else if ("[{(".indexOf(c) >= 0) {
                depth++;
            } else if (depth > 0 && "]})".indexOf(c) >= 0) {
                depth--;
            } else if (depth == 0 && " \t\r\n,&]})\"".indexOf(c) >= 0) {
                return at;
            }
        }
        return text.length();
    }

    private static int quoteEnd(String text, int start) {
        String quote = text.substring(start, start + (text.charAt(start) == '\\' ? 2 : 1));
        for (int at = start + quote.length(); at < text.length(); at++) {
            if (text.startsWith(quote, at) || text.charAt(at) == '\n') {
                return text.charAt(at) == '\n' ? at : at + quote.length();
            }
            at += text.charAt(at) == '\\' ? 2 * quote.length() - 1 : 0;
        }
        return text.length();
    }
}
