package io.github.logdye.cli.io;

import java.io.IOException;

/** A stream of chars that is read a chunk at a time. */
public interface CharSource {
    /** How many chars a caller has room for. */
    int CHUNK = 1 << 18;

    /** Waits for some chars, and returns their number, or -1 at the end. */
    int read(char[] into, int offset, int length) throws IOException;
}
