package io.github.logdye.highlight;

import java.util.List;

/** Ranges that the caller has found, and which so count in the string as the caller has it, escape codes included. */
record FixedRanges(List<Range> ranges) implements Highlighter {
    @Override
    public void highlight(String text, Sink sink) {
        ranges.forEach(range -> sink.add(range.start(), range.end(), range.data()));
    }
}
