package io.github.logdye.logback.internal.replace;

import io.github.logdye.internal.text.Escapes;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The regex and the replacement of one {@code %replace}. */
public record Replacer(Pattern regex, String replacement) {
    /** Returns the edits from left to right. For a text with no escape they are exactly Logback's. */
    public Iterator<Edit> editsIn(String text) {
        return text.indexOf(Escapes.ESC) < 0
                ? new LogbacksEdits(regex.matcher(text), replacement)
                : new MergedReadings(text, regex, replacement).edits().iterator();
    }

    /** Finds one at a time, since a large text may have millions. */
    private static final class LogbacksEdits implements Iterator<Edit> {
        private final Matcher match;
        private final String replacement;
        private boolean found;
        private int copied;

        LogbacksEdits(Matcher match, String replacement) {
            this.match = match;
            this.replacement = replacement;
            found = match.find();
        }

        @Override
        public boolean hasNext() {
            return found;
        }

        @Override
        public Edit next() {
            if (!found) {
                throw new NoSuchElementException();
            }
            StringBuilder expanded = new StringBuilder();
            match.appendReplacement(expanded, replacement);
            // The matcher first appends the text between the last match and this one, which is no part of the edit.
            Edit edit = new Edit(match.start(), match.end(), expanded.substring(match.start() - copied));
            copied = match.end();
            found = match.find();
            return edit;
        }
    }
}
