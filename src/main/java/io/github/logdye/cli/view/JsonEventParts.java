package io.github.logdye.cli.view;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.cache.BoundedCache;
import io.github.logdye.cli.json.JsonEvent;
import io.github.logdye.cli.json.JsonEvent.JsonField;
import io.github.logdye.highlight.internal.TokenScanner;
import io.github.logdye.internal.Decoration;
import io.github.logdye.screen.event.Severity;
import io.github.logdye.screen.layout.EventParts;
import io.github.logdye.screen.read.LogReader;
import io.github.logdye.style.Style;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.LoggedText;
import io.github.logdye.text.internal.LoggedText.EscapeMode;
import io.github.logdye.text.internal.LoggedText.Newlines;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cleans and styles the parts of JSON events. Not thread-safe. */
final class JsonEventParts {
    private static final LoggedText ON_ONE_LINE = new LoggedText(Newlines.ESCAPE, EscapeMode.STYLE);
    private static final int LEVEL_CELLS = 5;
    private static final int LONGEST_ROLE = 256;

    /** Commons Logging puts this marker on all that passes through it, which is most of what Spring logs. */
    private static final String BRIDGE_MARKER = "[\"COMMONS-LOGGING\"]";

    private record PairDyes(Dye key, Dye value) {}

    private final Theme theme;
    private final @Nullable LogReader reader;
    private final TokenScanner scanner;
    private final Map<Severity, Dye> levels = new EnumMap<>(Severity.class);
    private final BoundedCache<String, PairDyes> pairs = new BoundedCache<>(256);
    private final Dye time;
    private final Dye thread;
    private final Dye logger;
    private final Dye appLogger;
    private final Style punctuation;
    private final boolean namesLookFixed;

    /** The reader is null where no style would show. */
    JsonEventParts(Theme theme, @Nullable LogReader reader, TokenScanner scanner) {
        this.theme = theme;
        this.reader = reader;
        this.scanner = scanner;
        for (Severity level : Severity.values()) {
            levels.put(level, theme.dye("level." + level.lowerCase()));
        }
        time = theme.dye("time");
        thread = theme.dye("thread");
        logger = theme.dye("logger");
        appLogger = theme.dye("logger.app");
        punctuation = theme.dye("punctuation").style();
        boolean runsUserCode = false;
        for (Dye dye : levels.values()) {
            runsUserCode |= Decoration.of(dye).runsUserCode();
        }
        for (Dye dye : List.of(logger, appLogger, thread)) {
            runsUserCode |= Decoration.of(dye).runsUserCode();
        }
        namesLookFixed = !runsUserCode;
    }

    /**
     * Returns an event's line without its trace.
     *
     * @param isFitted whether the date and the main thread go without saying
     * @param isComplete whether the line has even the fields that recur from event to event
     */
    EventParts of(JsonEvent event, boolean isFitted, boolean isComplete) {
        return new EventParts() {
            @Override
            public void time(Canvas canvas) {
                append(isFitted ? event.timeOfDay() : event.time(), time, canvas);
            }

            @Override
            public void level(Canvas canvas) {
                Dye dye = Objects.requireNonNull(levels.get(event.level()));
                int padding = Decoration.of(dye).hasAffix()
                        ? LEVEL_CELLS - event.levelName().length()
                        : 0;
                append(padding > 0 ? event.levelName() + " ".repeat(padding) : event.levelName(), dye, canvas);
            }

            @Override
            public void logger(Canvas canvas) {
                append(
                        event.logger(),
                        reader != null && reader.isAppLogger(event.logger()) ? appLogger : logger,
                        canvas);
            }

            @Override
            public void thread(Canvas canvas) {
                append(isFitted && event.thread().equals("main") ? "" : event.thread(), thread, canvas);
            }

            @Override
            public @Nullable String levelKey() {
                return namesLookFixed ? event.levelName() : null;
            }

            @Override
            public @Nullable String loggerKey() {
                return namesLookFixed ? event.logger() : null;
            }

            @Override
            public @Nullable String threadKey() {
                return namesLookFixed ? event.thread() : null;
            }

            @Override
            public void message(Canvas canvas) {
                int start = canvas.length();
                int firstRange = canvas.ranges().size();
                canvas.append(event.message());
                LoggedText.KEEPING_LINES.clean(canvas, start, firstRange);
                if (reader != null) {
                    reader.styleMessage(canvas, start, canvas.length(), event.level(), firstRange, scanner);
                }
            }

            @Override
            public void details(Canvas canvas) {
                int start = canvas.length();
                for (JsonField field : event.fields()) {
                    if (isComplete || !field.value().equals(BRIDGE_MARKER)) {
                        appendField(field, start, canvas);
                    }
                }
                for (JsonField field : isComplete ? event.origin() : List.<JsonField>of()) {
                    appendField(field, start, canvas);
                }
            }
        };
    }

    /** Appends the line that stands above the events of one day and one process. */
    void appendHeading(String date, List<JsonField> origin, Canvas canvas) {
        int start = canvas.length();
        canvas.append(date.isEmpty() ? "──" : "── ", punctuation);
        canvas.append(date, time.style());
        for (JsonField field : origin) {
            canvas.append(" " + field.key() + "=" + field.value(), punctuation);
        }
        ON_ONE_LINE.clean(canvas, start, 0);
    }

    private void appendField(JsonField field, int detailsStart, Canvas canvas) {
        PairDyes dyes = dyesOf(field.key());
        canvas.text().appendSpaces(canvas.length() > detailsStart ? 1 : 0);
        append(field.key(), dyes.key, canvas);
        canvas.append(field.isString() ? "=\"" : "=", punctuation);
        append(field.value(), dyes.value, canvas);
        if (field.isString()) {
            canvas.append("\"", punctuation);
        }
    }

    private PairDyes dyesOf(String key) {
        // Cutting keeps the search through the parents of a key of many dots linear.
        String name = key.length() > LONGEST_ROLE ? key.substring(0, LONGEST_ROLE) : key;
        PairDyes dyes = pairs.get(name);
        if (dyes == null) {
            dyes = new PairDyes(theme.dye("key." + name), theme.dye("value." + name));
            pairs.put(name, dyes);
        }
        return dyes;
    }

    private static void append(String text, Dye dye, Canvas canvas) {
        int start = canvas.length();
        int firstRange = canvas.ranges().size();
        if (Decoration.of(dye).isNone() || text.isEmpty()) {
            canvas.append(text, dye.style());
        } else {
            canvas.append(dye.text(text));
        }
        ON_ONE_LINE.clean(canvas, start, firstRange);
    }
}
