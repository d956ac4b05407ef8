package io.github.logdye.text.internal;

import io.github.logdye.style.Style;

/** Takes the result of a merge: every part of the text once, in order. */
public interface RangeSink {
    /** Takes text that is never empty, with all the styles around it layered into one. */
    void run(int start, int end, Style style);
}
