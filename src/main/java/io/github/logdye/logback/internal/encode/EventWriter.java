package io.github.logdye.logback.internal.encode;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.print.BytePrinter;
import io.github.logdye.internal.print.Printed;
import io.github.logdye.internal.print.PrinterCodes;
import io.github.logdye.internal.text.LoggedText.EscapeMode;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.fast.DirectLine;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.Dependency;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.field.ValueField;
import io.github.logdye.logback.internal.status.Failures;
import io.github.logdye.print.Printer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Writes events for one output, with fields for each level, made when that level is first logged. Thread-safe. */
public final class EventWriter {
    private static final int LEVELS = 8;

    private final EventFormat format;
    private final Styling styling;
    private final Charset charset;
    private final boolean utf8;
    private final boolean extendsAscii;
    private final EventTextPool pool;
    private final AtomicReferenceArray<@Nullable Field> byLevel = new AtomicReferenceArray<>(LEVELS);

    /** The charset is null if events are taken as strings. */
    public EventWriter(
            EventFormat format, Styling styling, Printer printer, @Nullable Charset charset, Failures failures) {
        this.format = format;
        this.styling = styling;
        this.charset = charset != null ? charset : Charset.defaultCharset();
        utf8 = StandardCharsets.UTF_8.equals(charset);
        String name = this.charset.name();
        extendsAscii = name.equals("US-ASCII") || name.startsWith("ISO-8859-") || name.startsWith("windows-125");
        PrinterCodes codes = new PrinterCodes(printer);
        pool = new EventTextPool(() -> new EventText(
                new BytePrinter(codes, styling.styled(), !utf8),
                styling.settings().loggedText(),
                failures,
                styling.roles(),
                styling.warnings()));
    }

    public byte[] toBytes(ILoggingEvent event) {
        byte[] exact = utf8 && lineFor(event) instanceof DirectLine line ? line.exactBytes(event) : null;
        return exact != null ? exact : throughBuffer(event);
    }

    /** Returns null if the event fails to give its level, which is reported as it is written. */
    private @Nullable Field lineFor(ILoggingEvent event) {
        try {
            return fieldFor(event.getLevel());
        } catch (RuntimeException failure) {
            return null;
        }
    }

    private byte[] throughBuffer(ILoggingEvent event) {
        EventTextPool.Loan loan = pool.borrow();
        BytePrinter printed = write(event, loan.text());
        byte[] bytes = utf8 || (extendsAscii && printed.isAscii())
                ? printed.toArray()
                : printed.toString().getBytes(charset);
        pool.giveBack(loan);
        return bytes;
    }

    public String toText(ILoggingEvent event) {
        EventTextPool.Loan loan = pool.borrow();
        String text = write(event, loan.text()).toString();
        pool.giveBack(loan);
        return text;
    }

    private BytePrinter write(ILoggingEvent event, EventText text) {
        Level level = null;
        try {
            level = event.getLevel();
        } catch (RuntimeException failure) {
            text.fail("Reading the event", failure);
        }
        fieldFor(level).write(event, text);
        text.print();
        return text.printer();
    }

    private Field fieldFor(@Nullable Level level) {
        int index = level == null
                ? LEVELS - 1
                : switch (level.levelInt) {
                    case Level.TRACE_INT -> 0;
                    case Level.DEBUG_INT -> 1;
                    case Level.INFO_INT -> 2;
                    case Level.WARN_INT -> 3;
                    case Level.ERROR_INT -> 4;
                    case Level.OFF_INT -> 5;
                    default -> 6;
                };
        Field field = byLevel.get(index);
        if (field == null) {
            field = compile(level);
            byLevel.set(index, field);
        }
        return field;
    }

    private Field compile(@Nullable Level level) {
        List<Field> fields = new ArrayList<>(format.fields(styling, level));
        if (!styling.styled()) {
            for (int i = 0; i < fields.size(); i++) {
                fields.set(i, withoutKeptThread(fields.get(i)));
            }
        }
        String start = styling.wrapper().eventStart(String.valueOf(level));
        if (!start.isEmpty()) {
            fields.add(0, new MarkupField(Printed.markup(start)));
            fields.add(new MarkupField(Printed.markup(styling.wrapper().eventEnd())));
        }
        Sequence line = CachedField.whereverPossible(fields);
        // A failure costs an event its styles, and only our own escape codes can be taken out of printed text.
        boolean mixesCodes = styling.styled() && styling.settings().loggedText().escapes() == EscapeMode.RAW;
        return start.isEmpty() && !mixesCodes
                ? new DirectLine(line, styling.settings().loggedText().newlines())
                : line;
    }

    /** A bare thread's name is copied as fast as it is looked up, and virtual threads would miss every time. */
    private static Field withoutKeptThread(Field field) {
        return field instanceof ValueField value && value.dependency() == Dependency.THREAD
                ? new ValueField(value.converter(), Dependency.EVENT, value.multiline(), value.highlights())
                : field;
    }

    private record MarkupField(Printed markup) implements Field {
        @Override
        public void write(ILoggingEvent event, EventText text) {
            text.markup(markup);
        }
    }
}
