package io.github.logdye.internal.trace;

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

    private final String source;
    private final String ellipsis;
    private final StringBuilder shown = new StringBuilder();
    private int statementStart;

    private SourceLiterals(String source, String ellipsis) {
        this.source = source;
        this.ellipsis = ellipsis;
    }

    /** Takes a file from its start, since a line cannot tell by itself that it is within a text block or a comment. */
    static String hiddenIn(String source, String ellipsis) {
        SourceLiterals literals = new SourceLiterals(source, ellipsis);
        for (int at = 0; at < source.length(); ) {
            at = literals.readFrom(at);
        }
        return literals.shown.toString();
    }

    private int readFrom(int at) {
        char c = source.charAt(at);
        if (source.startsWith("//", at)) {
            return endOfLine(at);
        }
        if (source.startsWith("/*", at)) {
            int close = source.indexOf("*/", at + 2);
            return hide(at, close < 0 ? source.length() : close + 2, "");
        }
        if (source.startsWith(TEXT_BLOCK, at)) {
            int start = at + TEXT_BLOCK.length();
            shown.append(TEXT_BLOCK);
            int end = hide(start, endOfLiteral(start, TEXT_BLOCK), ellipsis);
            shown.append(TEXT_BLOCK);
            return end + TEXT_BLOCK.length();
        }
        if (c == '"' || c == '\'') {
            int end = endOfLiteral(at + 1, String.valueOf(c));
            String content = source.substring(at + 1, end);
            String kept = isPlain(content) ? content : ellipsis;
            shown.append(c).append(kept).append(c);
            return end < source.length() && source.charAt(end) == c ? end + 1 : end;
        }
        shown.append(c);
        statementStart = c == ';' || c == '{' ? shown.length() : statementStart;
        return at + 1;
    }

    private int endOfLine(int from) {
        int end = from;
        while (end < source.length() && !isLineEnd(source.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** Kotlin's {@code ${…}} may hold quotes of its own. Whatever never closes ends with its line. */
    private int endOfLiteral(int start, String quote) {
        int limit = source.length();
        int templates = 0;
        for (int at = start; at < limit; at++) {
            char c = source.charAt(at);
            if (isLineEnd(c) ? quote.length() == 1 : templates == 0 && source.startsWith(quote, at)) {
                return at;
            }
            if (c == '\\' && at + 1 < limit && !isLineEnd(source.charAt(at + 1))) {
                at++;
            } else if (source.startsWith("${", at)) {
                templates++;
            } else if (isLineEnd(c) || (c == '}' && templates > 0)) {
                templates = c == '}' ? templates - 1 : 0;
            }
        }
        return limit;
    }

    /** Puts a mark in place of each line's text, and returns the end. */
    private int hide(int start, int end, String mark) {
        boolean isMarked = false;
        for (int at = start; at < end; at++) {
            char c = source.charAt(at);
            if (isLineEnd(c) || (!isMarked && Character.isWhitespace(c))) {
                shown.append(c);
                isMarked = false;
            } else if (!isMarked) {
                shown.append(mark);
                isMarked = true;
            }
        }
        return end;
    }

    private boolean isPlain(String content) {
        if (content.length() > LONGEST_PLAIN) {
            return false;
        }
        String text = PLACEHOLDER.matcher(content).replaceAll("_");
        if (PUNCTUATION.matcher(text).matches() && content.length() <= 3) {
            return true;
        }
        String lead = shown.substring(Math.max(statementStart, shown.length() - LEAD_CHARS));
        boolean isFailure = FAILURE.matcher(lead).find();
        if (!isFailure && NAMED_SECRET.matcher(lead).find()) {
            return false;
        }
        return PATH.matcher(text).matches()
                || (isWords(text) && (isFailure || SENTENCE.matcher(text).matches()));
    }

    private static boolean isWords(String text) {
        for (String word : text.split(" ", -1)) {
            if (!WORD.matcher(word).matches()) {
                return false;
            }
        }
        return true;
    }
}
