package io.github.logdye.logback.internal.output;

/** What a layout's text becomes. */
public enum Medium {
    /** The strings that a layout returns. */
    STRINGS,
    /** The bytes of an encoder, for a terminal, a pipe or a file. */
    BYTES,
    /** The bytes of a web page. */
    HTML
}
