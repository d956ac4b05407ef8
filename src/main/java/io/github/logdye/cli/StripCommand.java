package io.github.logdye.cli;

import io.github.logdye.cli.io.LogInput;
import io.github.logdye.cli.io.SequenceSplitter;
import io.github.logdye.cli.io.StandardOutput;
import java.io.IOException;

/** Removes escape sequences, and keeps every other byte. */
record StripCommand(StandardOutput out) implements Command {
    @Override
    public void convert(String name, LogInput input) throws IOException {
        CodeUnits units = new CodeUnits(input, out);
        new SequenceSplitter(units, input.isUtf16()).split(units);
        units.finish();
    }
}
