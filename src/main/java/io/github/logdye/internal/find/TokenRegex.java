package io.github.logdye.internal.find;

import java.nio.CharBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a rare token, as a regex over a {@link ScanText}, whose end is a zero. It is compiled when first asked
 * for, since start-up needs none. Make each unbounded repeat possessive: that keeps it linear, and off the stack.
 */
final class TokenRegex {
    /** As {@link ScanText#isWordEdge}. */
    static final String EDGE = "(?![.-]?\\w)";

    /** Minutes or seconds, with the colon before them. */
    static final String SIXTIETHS = "(?::(?:[0-5]\\d|60))";

    private final String regex;
    private volatile @Nullable Pattern compiled;

    TokenRegex(String regex) {
        this.regex = regex;
    }

    /** Returns the end of the match that starts here, or {@link ScanText#NO_MATCH}. It may look behind the start. */
    int end(char[] text, int start) {
        Pattern pattern = compiled;
        if (pattern == null) {
            pattern = Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS);
            compiled = pattern;
        }
        Matcher matcher = pattern.matcher(CharBuffer.wrap(text)).useTransparentBounds(true);
        return matcher.region(start, text.length).lookingAt() ? matcher.end() : ScanText.NO_MATCH;
    }
}
