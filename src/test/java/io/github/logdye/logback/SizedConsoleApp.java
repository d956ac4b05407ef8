package io.github.logdye.logback;

import java.io.IOException;
import org.slf4j.LoggerFactory;

/** Gives the terminal on its standard output a size, if there is one, and then logs a long line. */
public final class SizedConsoleApp {
    static final String MESSAGE = "word ".repeat(30).strip();

    private SizedConsoleApp() {}

    public static void main(String[] columns) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "test -t 1 && stty rows 24 cols " + columns[0] + " <&1")
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        LoggerFactory.getLogger("app").info(MESSAGE);
    }
}
