package io.github.logdye.logback.internal.replace;

import io.github.logdye.internal.text.Escapes;
import io.github.logdye.logback.internal.replace.Reading.Match;
import io.github.logdye.logback.internal.replace.Replacement.Portion;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Hides what a regex finds with a text's colour codes, as under Logback, and what it finds without them, as a reader
 * would expect. Matches that overlap become one edit. The reading that covers more of it gives the replacement, so that
 * nothing is replaced twice, and what the other reading hides is left out.
 */
final class MergedReadings {
    private final String text;
    private final Reading raw;
    private final Reading cleaned;

    MergedReadings(String text, Pattern regex, String replacement) {
        this.text = text;
        raw = Reading.ofRaw(text, regex, replacement);
        cleaned = Reading.ofCleaned(text, regex, replacement);
    }

    List<Edit> edits() {
        List<Edit> edits = new ArrayList<>();
        int nextRaw = 0;
        int nextCleaned = 0;
        while (nextRaw < raw.matches().size() || nextCleaned < cleaned.matches().size()) {
            int firstRaw = nextRaw;
            int firstCleaned = nextCleaned;
            int start = Math.min(startOf(raw, nextRaw), startOf(cleaned, nextCleaned));
            int end = startOf(raw, nextRaw) == start
                    ? raw.matches().get(nextRaw++).end()
                    : cleaned.matches().get(nextCleaned++).end();
            while (startOf(raw, nextRaw) < end || startOf(cleaned, nextCleaned) < end) {
                Match overlapping = startOf(raw, nextRaw) < end
                        ? raw.matches().get(nextRaw++)
                        : cleaned.matches().get(nextCleaned++);
                end = Math.max(end, overlapping.end());
            }
            List<Match> inRaw = raw.matches().subList(firstRaw, nextRaw);
            List<Match> inCleaned = cleaned.matches().subList(firstCleaned, nextCleaned);
            String result = lengthOf(inRaw) >= lengthOf(inCleaned)
                    ? replaced(start, end, inRaw, cleaned.hidden())
                    : replaced(start, end, inCleaned, raw.hidden()) + colourCodesIn(start, end);
            edits.add(new Edit(start, end, result));
        }
        return edits;
    }

    private static int startOf(Reading reading, int match) {
        return match < reading.matches().size() ? reading.matches().get(match).start() : Integer.MAX_VALUE;
    }

    private static int lengthOf(List<Match> matches) {
        int length = 0;
        for (Match match : matches) {
            length += match.end() - match.start();
        }
        return length;
    }

    private String replaced(int start, int end, List<Match> matches, BitSet hiddenByOther) {
        StringBuilder result = new StringBuilder();
        int copied = start;
        for (Match match : matches) {
            copy(copied, match.start(), hiddenByOther, result);
            for (Portion part : match.replacement()) {
                copy(part.start(), part.end(), hiddenByOther, result.append(part.literal()));
            }
            copied = match.end();
        }
        copy(copied, end, hiddenByOther, result);
        return result.toString();
    }

    private void copy(int start, int end, BitSet hidden, StringBuilder result) {
        for (int i = start; i < end; i++) {
            if (!hidden.get(i)) {
                result.append(text.charAt(i));
            }
        }
    }

    /** A match may have taken the code that ends a colour, which would then run on through the rest of the value. */
    private String colourCodesIn(int start, int end) {
        StringBuilder codes = new StringBuilder();
        for (int at = start; at < end; at++) {
            int codeEnd = text.charAt(at) == Escapes.ESC ? Escapes.end(text, at, end) : -1;
            if (codeEnd >= 0 && Escapes.isSgr(text, at, codeEnd)) {
                codes.append(text, at, codeEnd);
            }
        }
        return codes.toString();
    }
}
