package io.github.logdye.cli.read;

import java.io.IOException;

/** Takes what goes wrong while inputs are read. It is called from several threads. */
public interface Problems {
    /** Tells of an input that could not be read to its end. The others are still read. */
    void failed(String name, IOException cause);

    void warn(String message);
}
