package io.github.logdye.internal.trace;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes out of Java or Kotlin source what could be a secret: its comments, and each literal that is not plainly a
 * sentence or a path. Every line keeps its number.
 */
final class SourceLiterals {
    private static final String TEXT_BLOCK = "\"\"\"";
    private static final int LONGEST_PLAIN = 200;

    /** So much code before a literal tells what it is for. */
    private static final int LEAD_CHARS = 120;

    private static final Pattern COMMENT_OR_MARK =
            Pattern.compile("//[^\\r\\n]*|/\\*(?s:.*?)(?:\\*/|\\z)|\"\"\"|[\"';{]");
    private static final Pattern TEXT_OF_LINE = Pattern.compile("\\S[^\\r\\n]*");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{\\w*}|%[-.\\d]*[sdfn]|\\$\\{?[a-z][\\w.]*}?|\\\\[nt]");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\p{Punct}]{0,3}");
    private static final Pattern PATH =
            Pattern.compile("(?:https?://[a-z.-]+(?::\\d+)?|\\.{0,2})(?:/(?:v\\d|[a-z._-]{0,20}))+");
    private static final Pattern WORD = Pattern.compile(
            "\\p{Punct}*(?:\\p{Lu}?\\p{Ll}{1,20}(?:['-]\\p{Ll}{1,12})?|\\p{Lu}{1,5}|\\d{0,3})\\p{Punct}*");

    /** A passphrase has words too. A sentence starts with a capital, or has a gap for a value. */
    private static final Pattern SENTENCE = Pattern.compile("\\p{Lu}\\S* [\\p{Ll}_].*| .*|.*[ =]");

    private static final Pattern FAILURE = Pattern.compile("(?:Exception|Error|\\berror|\\bwarn)\\(\\s*$");
    private static final Pattern NAMED_SECRET =
            Pattern.compile("(?i)passw|passphrase|pwd|secret|token|credential|key|auth|login|connect");

    private SourceLiterals() {}

    /** Takes a file from its start, since a line cannot tell by itself that it is within a text block or a comment. */
    static String hiddenIn(String source, String ellipsis) {
        StringBuilder shown = new StringBuilder();
        int statementStart = 0;
        int at = 0;
        for (Matcher next = COMMENT_OR_MARK.matcher(source); next.find(at); ) {
            shown.append(source, at, next.start());
            at = next.end();
            String found = next.group();
            switch (found) {
                case ";", "{" -> statementStart = shown.append(found).length();
                case TEXT_BLOCK, "\"", "'" -> {
                    int end = endOfLiteral(source, at, found);
                    String content = source.substring(at, end);
                    String lead = shown.substring(Math.max(statementStart, shown.length() - LEAD_CHARS));
                    shown.append(found);
                    if (found.equals(TEXT_BLOCK)) {
                        shown.append(TEXT_OF_LINE.matcher(content).replaceAll(ellipsis));
                    } else {
                        shown.append(isPlain(content, lead) ? content : ellipsis);
                    }
                    shown.append(found);
                    at = source.startsWith(found, end) ? end + found.length() : end;
                }
                default -> shown.append(TEXT_OF_LINE.matcher(found).replaceAll(""));
            }
        }
        return shown.append(source, at, source.length()).toString();
    }

    /** Kotlin's {@code ${…}} may hold quotes of its own. Whatever never closes ends with its line. */
    private static int endOfLiteral(String source, int start, String quote) {
        int templates = 0;
        boolean escaped = false;
        for (int at = start; at < source.length(); at++) {
            char c = source.charAt(at);
            if (c == '\n' || c == '\r') {
                if (!quote.equals(TEXT_BLOCK)) {
                    return at;
                }
                templates = 0;
            } else if (!escaped && templates == 0 && source.startsWith(quote, at)) {
                return at;
            } else if (!escaped && source.startsWith("${", at)) {
                templates++;
            } else if (!escaped && c == '}' && templates > 0) {
                templates--;
            }
            escaped = c == '\\' && !escaped;
        }
        return source.length();
    }

    private static boolean isPlain(String content, String lead) {
        if (content.length() > LONGEST_PLAIN) {
            return false;
        }
        String text = PLACEHOLDER.matcher(content).replaceAll("_");
        if (PUNCTUATION.matcher(text).matches() && content.length() <= 3) {
            return true;
        }
        boolean isFailure = FAILURE.matcher(lead).find();
        if (!isFailure && NAMED_SECRET.matcher(lead).find()) {
            return false;
        }
        boolean isWords = Arrays.stream(text.split(" ", -1)).allMatch(WORD.asMatchPredicate());
        return PATH.matcher(text).matches()
                || (isWords && (isFailure || SENTENCE.matcher(text).matches()));
    }
}
