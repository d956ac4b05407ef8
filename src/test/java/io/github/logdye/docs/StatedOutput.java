package io.github.logdye.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import io.github.logdye.logback.DyeEncoder;
import io.github.logdye.logback.Logs;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.slf4j.Logger;

/**
 * The base class of a compiled snippet, which compares what the snippet does with what the manual says. A snippet
 * states a value in a comment, as in {@code int cells = text.width(); // 12}, and what it prints and logs in a block
 * after it whose fence reads {@code text output}.
 */
public class StatedOutput {
    private static final Pattern STATED_VALUE =
            Pattern.compile("(?m)^(.*?\\b(\\w+) = .*;) *// (\".*\"|-?\\d+|true|false)$");

    /** What the snippets call their logger. */
    protected static Logger log;

    private final List<String> wrong = new ArrayList<>();

    /** Adds a call of {@link #check} to each line that states a value. */
    static String withChecks(String code) {
        return STATED_VALUE.matcher(code).replaceAll("$1 check(\"$2\", $2, $3);");
    }

    /** Runs a compiled snippet. The output is null if the manual states none. */
    static List<String> problems(String className, String output) {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(written, true, UTF_8));
        log = loggerTo(System.out);
        try {
            Class<?> type = Thread.currentThread().getContextClassLoader().loadClass(className);
            StatedOutput snippet = (StatedOutput) type.getConstructor().newInstance();
            snippet.run();
            if (output != null) {
                snippet.check("the output", written.toString(UTF_8).replace(System.lineSeparator(), "\n"), output);
            }
            return snippet.wrong;
        } catch (Exception e) {
            return List.of("throws " + e);
        } finally {
            System.setOut(console);
        }
    }

    private static Logger loggerTo(PrintStream stream) {
        LoggerContext context = Logs.newContext();
        DyeEncoder encoder = new DyeEncoder();
        encoder.setContext(context);
        encoder.setPattern("%msg%n");
        encoder.setCharset(UTF_8);
        encoder.setColor("never");
        encoder.start();
        OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
        appender.setContext(context);
        appender.setEncoder(encoder);
        appender.setOutputStream(stream);
        appender.start();
        context.getLogger("manual").addAppender(appender);
        return context.getLogger("manual");
    }

    /** Is overridden with the snippet's statements. */
    public void run() throws Exception {
        throw new IllegalStateException("The snippet has no statements");
    }

    protected final void check(String what, Object actual, Object stated) {
        if (!String.valueOf(actual).equals(stated.toString())) {
            wrong.add(what + " is\n" + actual + "\nand not\n" + stated);
        }
    }
}
