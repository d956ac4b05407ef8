package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.pattern.EventFormat;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.logback.internal.pattern.FieldCompiler;
import io.github.logdye.logback.internal.pattern.MessageField;
import io.github.logdye.logback.internal.pattern.PatternFormat;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.print.Printer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one fast path: a quicker way to the very bytes that a pattern's fields give, for the usual event. It prints each
 * run of words by itself, and remembers the runs that depend only on the time, the thread or the logger. The general path
 * makes all that it remembers, so it knows nothing of widths, affixes or colour words. Thread-safe.
 */
public final class FastLine {
    /** A run of words. */
    interface Segment {
        void appendTo(LineBytes line, ILoggingEvent event);
    }

    /** What a word's text depends on, beside the level. */
    private enum Input {
        NOTHING,
        TIME,
        THREAD,
        LOGGER,
        ANYTHING;

        Input and(Input other) {
            return this == NOTHING || this == other ? other : other == NOTHING ? this : ANYTHING;
        }
    }

    private static final int USUAL_BUFFER = 1024;

    /** One buffer, or none while it is in use. Bare arrays keep no class of ours in a thread. */
    private static final ThreadLocal<byte[] @Nullable []> SPARE = ThreadLocal.withInitial(() -> new byte[1][]);

    private final Segment[] segments;

    /** For most events, which can pass over the stock words for the stack trace. */
    private final Segment[] withoutTraces;

    private final StyleCodes codes;

    /** A word that we do not know may keep state, such as a count, and so must not run on both paths. */
    private final boolean hasUnknownWord;

    private FastLine(List<Word> words, Styling styling, @Nullable Level level, Printer printer) {
        FieldCompiler compiler = new FieldCompiler(styling, level);
        List<Segment> all = new ArrayList<>();
        List<Segment> usual = new ArrayList<>();
        for (int start = 0, end; start < words.size(); start = end) {
            Input input = inputOf(words.get(start), styling.theme());
            for (end = start + 1; end < words.size(); end++) {
                Input wider = input.and(inputOf(words.get(end), styling.theme()));
                if (wider == Input.ANYTHING) {
                    break;
                }
                input = wider;
            }
            List<Word> run = words.subList(start, end);
            Field field = compiler.compile(run);
            Segment segment = switch (input) {
                case NOTHING -> Printed.of(field.of(new LoggingEvent()), printer);
                case TIME -> new TimeSegment(field, run, printer);
                case THREAD, LOGGER -> new NameSegment(field, input == Input.THREAD, printer);
                case ANYTHING -> alone(run.get(0), field, styling, level, printer);
            };
            all.add(segment);
            if (!run.get(0).kind().isStackTrace() || run.get(0).width() != null) {
                usual.add(segment);
            }
        }
        segments = all.toArray(new Segment[0]);
        withoutTraces = usual.toArray(new Segment[0]);
        codes = new StyleCodes(printer);
        hasUnknownWord = Word.anyIs(words, WordKind.OTHER);
    }

    /** Returns null for a page, a screen or a layout, and under a theme with a function, whose text may vary. */
    public static @Nullable FastLine of(EventFormat format, Styling styling, @Nullable Level level, Printer printer) {
        return format instanceof PatternFormat pattern && !styling.isPage() && !hasFunction(styling.theme())
                ? new FastLine(pattern.words(), styling, level, printer)
                : null;
    }

    private static Segment alone(Word word, Field field, Styling styling, @Nullable Level level, Printer printer) {
        Segment general = (line, event) -> line.append(field.of(event));
        if (word.width() != null) {
            return general;
        }
        return word.kind() == WordKind.MESSAGE
                ? MessageSegment.orElse(general, styling, level, printer)
                : StockSegment.orElse(general, word, styling);
    }

    private static boolean hasFunction(Theme theme) {
        return theme.roles().stream()
                .anyMatch(role -> Decoration.of(theme.dye(role)).runsUserCode());
    }

    private static Input inputOf(Word word, Theme theme) {
        Input input = switch (word.kind()) {
            case LITERAL, LINE_END, NOTHING, LEVEL, GROUP, DYE, COLOR -> Input.NOTHING;
            case DATE -> Input.TIME;
            case THREAD -> Input.THREAD;
            case LOGGER -> Input.LOGGER;
            default -> Input.ANYTHING;
        };
        for (Word child : word.children()) {
            input = input.and(inputOf(child, theme));
        }
        // A cut or a hashed colour may depend on the digits of a time in any way.

        return input == Input.TIME && (word.isCut() || isHashed(word, theme)) ? Input.ANYTHING : input;
    }

    private static boolean isHashed(Word word, Theme theme) {
        Dye dye = word.kind().isColor() ? ColorWords.dyeOrPlain(word, null, theme) : theme.dye("time");
        return dye.style().isHashed();
    }

    /** Returns the UTF-8 of an event, or null if it is left to the general path. So is one for which this throws. */
    public byte @Nullable [] bytesOf(ILoggingEvent event) {
        Object[] arguments = event.getArgumentArray();
        String message = event.getFormattedMessage();
        if (message == null
                || message.length() > MessageStyler.LIMIT
                || (hasUnknownWord && Utf8.isUnusual(message))
                || (arguments != null && MessageField.holdStyledText(arguments))) {
            return null;
        }
        byte[] @Nullable [] spare = SPARE.get();
        byte[] buffer = spare[0] != null ? spare[0] : new byte[USUAL_BUFFER];
        spare[0] = null;
        LineBytes line = new LineBytes(codes, buffer);
        for (Segment segment : event.getThrowableProxy() == null ? withoutTraces : segments) {
            segment.appendTo(line, event);
        }
        byte[] bytes = line.finish();
        spare[0] = buffer;
        return bytes;
    }
}
