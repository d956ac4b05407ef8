package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.HtmlLogPage;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.EscapeMode;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.styled.PrintRun;
import io.github.logdye.internal.text.Span;
import io.github.logdye.logback.internal.fast.FastLine;
import io.github.logdye.logback.internal.pattern.EventFormat;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.logback.internal.pattern.PageTags;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.print.Printer;
import io.github.logdye.text.StyledText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns events into the text of one output, with fields for each level, made when that level is first logged. Thread-safe. */
public final class EventWriter {
    /** A longer event is printed with no style, which bounds the memory that it takes. */
    private static final int LONGEST_STYLED = 1 << 20;

    /** The fast path is made only for a level that has had this many events, so a short program never loads it. */
    private static final int EVENTS_BEFORE_FAST_PATH = 8;

    private final EventFormat format;
    private final Styling styling;
    private final Printer printer;

    /** Copied when a level is added. Threads that race compile a level twice. */
    private volatile LevelWriter[] levels = {};

    public EventWriter(EventFormat format, Styling styling, Printer printer) {
        this.format = format;
        this.styling = styling;
        this.printer = printer;
    }

    public byte[] toBytes(ILoggingEvent event, Charset charset) {
        if (!charset.equals(StandardCharsets.UTF_8)) {
            return toText(event).getBytes(charset);
        }
        byte[] utf8 = byFastPath(event);
        return utf8 != null ? utf8 : byFields(event).getBytes(charset);
    }

    public String toText(ILoggingEvent event) {
        byte[] utf8 = byFastPath(event);
        return utf8 != null ? new String(utf8, StandardCharsets.UTF_8) : byFields(event);
    }

    private byte @Nullable [] byFastPath(ILoggingEvent event) {
        try {
            FastLine fast = writerFor(event.getLevel()).fastLine();
            return fast == null ? null : fast.bytesOf(event);
        } catch (Throwable metAgainByTheFields) {
            return null;
        }
    }

    private String byFields(ILoggingEvent event) {
        try {
            Level level = levelOf(event);
            return print(writerFor(level).line.of(event), level);
        } catch (StackOverflowError failure) {
            return SecondTry.onNewStack(event, () -> writeOnce(format, styling, event));
        } catch (OutOfMemoryError failure) {
            Styling lean = styling.unstyled().with(new LoggedText(Newlines.KEEP, EscapeMode.RAW));
            return SecondTry.harmless(writeOnce(format.unfitted(), lean, event));
        }
    }

    private String writeOnce(EventFormat some, Styling given, ILoggingEvent event) {
        Level level = levelOf(event);
        return print(some.compile(given, level).of(event), level);
    }

    private @Nullable Level levelOf(ILoggingEvent event) {
        try {
            return event.getLevel();
        } catch (Throwable failure) {
            styling.failures().throwingWhenExhausted().report("Reading the event", failure);
            return null;
        }
    }

    private LevelWriter writerFor(@Nullable Level level) {
        LevelWriter[] known = levels;
        for (LevelWriter writer : known) {
            if (Objects.equals(writer.level, level)) {
                return writer;
            }
        }
        LevelWriter[] more = Arrays.copyOf(known, known.length + 1);
        more[known.length] = new LevelWriter(level);
        levels = more;
        return more[known.length];
    }

    private String print(StyledText event, @Nullable Level level) {
        boolean showsStyles = styling.styled() && event.toString().length() <= LONGEST_STYLED;
        StyledText shown = showsStyles ? event : StyledText.of(event.toString());
        if (!styling.isPage()) {
            return showsStyles ? printer.print(shown) : shown.toString();
        }
        PrintRun run = new PrintRun(printer::escape, printer::change);
        run.raw(HtmlLogPage.eventStart(String.valueOf(level)));
        int printed = 0;
        for (Span span : event.spans()) {
            if (span.meaning() instanceof PageTags tags) {
                run.text(Canvas.part(shown, printed, span.start()));
                run.raw(tags.html());
                printed = span.start();
            }
        }
        run.text(
                printed == 0
                        ? shown
                        : Canvas.part(shown, printed, shown.toString().length()));
        run.raw(HtmlLogPage.EVENT_END);
        return run.finish();
    }

    private final class LevelWriter {
        final @Nullable Level level;
        private final Styling firstTry = styling.with(styling.failures().throwingWhenExhausted());
        final Field line;

        // Threads may race on these. A fast line has only final fields, so one that is seen is whole.
        private int events;
        private @Nullable FastLine fast;

        LevelWriter(@Nullable Level level) {
            this.level = level;
            line = format.compile(firstTry, level);
        }

        @Nullable
        FastLine fastLine() {
            if (events <= EVENTS_BEFORE_FAST_PATH && events++ == EVENTS_BEFORE_FAST_PATH) {
                fast = FastLine.of(format, firstTry, level, printer);
            }
            return fast;
        }
    }
}
