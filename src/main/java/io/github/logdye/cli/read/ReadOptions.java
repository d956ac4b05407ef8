package io.github.logdye.cli.read;

import io.github.logdye.internal.styled.LoggedText;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;

/**
 * How the inputs are to be read.
 *
 * @param charset that of an input with no byte-order mark
 * @param wantsWholeEvents whether a line of one program may be moved up past those of others, to keep its event whole
 */
public record ReadOptions(
        Charset charset,
        FieldNames names,
        LoggedText cleaning,
        Redaction redaction,
        boolean wantsWholeEvents,
        Problems problems) {
    /** For reading ahead. What goes wrong is reported when the input is read in earnest. */
    ReadOptions withoutProblems() {
        Problems ignored = new Problems(new PrintStream(OutputStream.nullOutputStream()));
        return new ReadOptions(
                charset, names, cleaning, new Redaction(List.of(), List.of()), wantsWholeEvents, ignored);
    }
}
