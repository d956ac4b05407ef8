package io.github.logdye.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text that was read out of another, and knows where in that source each of its parts came from. */
public final class Decoded {
    /** One that is as long as its source stands for it char by char, and any other as a whole. */
    private record Reading(int start, int end, int sourceStart, int sourceEnd) {
        boolean isCharByChar() {
            return end - start == sourceEnd - sourceStart;
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final List<Reading> readings = new ArrayList<>();

    /** Reads a source in which each match of a regex stands for some other text. */
    public static Decoded of(String source, Pattern encoded, UnaryOperator<String> reading) {
        Decoded decoded = new Decoded();
        int copied = 0;
        for (Matcher match = encoded.matcher(source); match.find(); copied = match.end()) {
            decoded.copy(source, copied, match.start()).add(reading.apply(match.group()), match.start(), match.end());
        }
        return decoded.copy(source, copied, source.length());
    }

    public Decoded copy(String source, int start, int end) {
        return add(source.substring(start, end), start, end);
    }

    /** Appends what a part of the source stands for. */
    public Decoded add(String reading, int sourceStart, int sourceEnd) {
        if (!reading.isEmpty()) {
            readings.add(new Reading(text.length(), text.length() + reading.length(), sourceStart, sourceEnd));
            text.append(reading);
        }
        return this;
    }

    public String text() {
        return text.toString();
    }

    /** Returns where a part that is not empty starts in the source. A piece of a whole reading does not count. */
    public int sourceStart(int start) {
        Reading at = readingAt(start);
        return at.isCharByChar() || start == at.start ? at.sourceStart + start - at.start : at.sourceEnd;
    }

    /** Returns where such a part ends. */
    public int sourceEnd(int end) {
        Reading at = readingAt(end - 1);
        return at.isCharByChar() || end == at.end ? at.sourceEnd + end - at.end : at.sourceStart;
    }

    private Reading readingAt(int index) {
        int found = Collections.binarySearch(
                readings, new Reading(index, 0, 0, 0), Comparator.comparingInt(Reading::start));
        return readings.get(found >= 0 ? found : -found - 2);
    }
}
