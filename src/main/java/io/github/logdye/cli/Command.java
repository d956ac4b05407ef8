package io.github.logdye.cli;

import io.github.logdye.cli.io.LogInput;
import io.github.logdye.cli.io.StandardOutput;
import java.io.IOException;

/** Converts inputs, one after another, to one output. */
interface Command {
    /** Throws IOException if the input fails, and {@link StandardOutput.WriteFailure} if the output does. */
    void convert(String name, LogInput input) throws IOException;

    default void end() {}
}
