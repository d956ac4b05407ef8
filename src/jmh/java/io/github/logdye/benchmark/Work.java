package io.github.logdye.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.encoder.Encoder;
import io.github.logdye.Dye;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fusesource.jansi.Ansi;

/** What one contender does for one row. Each {@link #get} is one call, on the next of the row's lines. */
public final class Work implements Supplier<Object> {
    private final LoggerContext context = new LoggerContext();
    private final Configuration configuration;
    private final Contender contender;
    private final List<Line> lines;
    private final int count;
    private final IntFunction<Object> call;
    private int next;

    /** Takes names, since the caller's enums are those of another class loader. */
    public Work(String rowName, String contenderName, String logFile) throws IOException {
        Row row = Row.valueOf(rowName);
        configuration = row.configuration;
        contender = Contender.valueOf(contenderName);
        lines = row.workload.lines(logFile);
        count = lines.size();
        context.setMDCAdapter(new LogbackMDCAdapter());
        call = switch (row) {
            case LOG4J -> contender == Contender.PEER ? Log4jEncoding.of(lines, context) : encoding();
            case PLAIN_TRACE, FOLDED_TRACE -> creatingAndEncoding();
            case CALL -> loggingToFile();
            case STRIP -> stripping();
            case APPLY -> dyeing();
            default -> encoding();
        };
    }

    @Override
    public Object get() {
        next = next + 1 == count ? 0 : next + 1;
        return call.apply(next);
    }

    private Encoder<ILoggingEvent> checkedEncoder() {
        Encoder<ILoggingEvent> encoder = configuration.start(contender, context);
        ILoggingEvent first = configuration.eventOf(lines.get(0), context);
        configuration.check(encoder.encode(first), first.getFormattedMessage());
        return encoder;
    }

    private IntFunction<Object> encoding() {
        Encoder<ILoggingEvent> encoder = checkedEncoder();
        ILoggingEvent[] events =
                lines.stream().map(line -> configuration.eventOf(line, context)).toArray(ILoggingEvent[]::new);
        return line -> encoder.encode(events[line]);
    }

    /** An event remembers the text of its frames, so a reused one would spare Logback most of its work on a trace. */
    private IntFunction<Object> creatingAndEncoding() {
        Encoder<ILoggingEvent> encoder = checkedEncoder();
        return line -> encoder.encode(configuration.eventOf(lines.get(line), context));
    }

    /** The file is flushed after each event, as Logback does by default. */
    private IntFunction<Object> loggingToFile() throws IOException {
        Logger[] loggers =
                lines.stream().map(line -> context.getLogger(line.logger())).toArray(Logger[]::new);
        Object[][] arguments =
                lines.stream().map(line -> line.arguments().toArray()).toArray(Object[][]::new);
        Path file = Files.createTempFile("logdye-benchmark", ".log");
        file.toFile().deleteOnExit();
        FileAppender<ILoggingEvent> appender = new FileAppender<>();
        appender.setContext(context);
        appender.setFile(file.toString());
        appender.setEncoder(checkedEncoder());
        appender.start();
        context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
        IntFunction<Object> logging = line -> {
            if (line == 0) {
                empty(file);
            }
            loggers[line].info(lines.get(line).template(), arguments[line]);
            return file;
        };
        if (Files.size((Path) logging.apply(0)) == 0) {
            throw new IllegalStateException("Nothing was written to " + file);
        }
        return logging;
    }

    /** A file that only grew would have the system write it to disk during another contender's turn. */
    private static void empty(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            // Not to zero, which some file systems take as a cue to flush.
            channel.truncate(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines are those that Logback's colour words write. */
    private IntFunction<Object> stripping() {
        Encoder<ILoggingEvent> encoder = configuration.start(Contender.PEER, context);
        String[] colored = lines.stream()
                .map(line -> new String(encoder.encode(configuration.eventOf(line, context)), UTF_8))
                .toArray(String[]::new);
        Pattern code = Pattern.compile("\033\\[[;\\d]*m");
        return contender == Contender.PEER
                ? line -> code.matcher(colored[line]).replaceAll("")
                : line -> Dye.strip(colored[line]);
    }

    private IntFunction<Object> dyeing() {
        String[] words = lines.stream().map(Line::level).toArray(String[]::new);
        Dye dye = Dye.of("bold", "red");
        return contender == Contender.PEER
                ? line -> Ansi.ansi().bold().fgRed().a(words[line]).reset().toString()
                : line -> dye.apply(words[line]);
    }
}
