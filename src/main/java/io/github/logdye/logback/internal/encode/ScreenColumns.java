package io.github.logdye.logback.internal.encode;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.Dependency;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.pattern.ScreenWords;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.screen.layout.EventParts;
import io.github.logdye.screen.layout.FittedLayout;
import io.github.logdye.screen.layout.Label;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.LoggedText;
import io.github.logdye.text.internal.LoggedText.Newlines;
import io.github.logdye.text.internal.TextBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Our own pattern or Spring Boot's on a fitted console: hands each of its parts to the layout. */
final class ScreenColumns implements FittedField.Arrangement {
    private final Field time;
    private final Field level;
    private final Field logger;
    private final Field thread;
    private final Field message;
    private final Field[] details;
    private final boolean levelIsFixed;
    private final boolean loggerIsByName;
    private final boolean threadIsByName;
    private final boolean hidesMain;
    private final LoggedText inColumns;
    private final LoggedText inMessage;

    ScreenColumns(ScreenWords words, FieldCompiler compiler, LoggedText given) {
        time = part(List.of(words.time()), compiler);
        level = new Sequence(compiler.compile(List.of(words.level())));
        logger = new Sequence(compiler.compile(List.of(words.logger())));
        thread = new Sequence(compiler.compile(List.of(words.thread())));
        message = part(List.of(words.message()), compiler);
        details = new Field[words.details().size()];
        for (int i = 0; i < details.length; i++) {
            details[i] = part(words.details().get(i), compiler);
        }
        levelIsFixed = level.dependency() == Dependency.NOTHING;
        loggerIsByName = logger.dependency() == Dependency.LOGGER;
        threadIsByName = thread.dependency() == Dependency.THREAD;
        hidesMain = words.thread().kind() == WordKind.THREAD;
        inColumns = new LoggedText(Newlines.ESCAPE, given.escapes());
        inMessage = FittedField.withoutIndent(given);
    }

    private static Field part(List<Word> words, FieldCompiler compiler) {
        return CachedField.whereverPossible(compiler.compile(words));
    }

    @Override
    public void write(ILoggingEvent event, FittedLayout layout, int width, EventText text) {
        layout.event(new LoggedParts(event, text), width, text.canvas());
    }

    /** The layout asks for each on the event's own canvas. */
    private final class LoggedParts implements EventParts {
        private final ILoggingEvent event;
        private final EventText text;

        LoggedParts(ILoggingEvent event, EventText text) {
            this.event = event;
            this.text = text;
        }

        private void column(Field field) {
            text.cleanValuesAs(inColumns);
            field.write(event, text);
            text.cleanValuesAs(inMessage);
        }

        @Override
        public void time(Canvas canvas) {
            column(time);
        }

        @Override
        public void level(Canvas canvas) {
            column(level);
        }

        @Override
        public void logger(Canvas canvas) {
            column(logger);
        }

        @Override
        public void thread(Canvas canvas) {
            if (!hidesMain || !"main".equals(CachedField.nameIn(event, Dependency.THREAD))) {
                column(thread);
            }
        }

        // There is one layout for each level.
        @Override
        public @Nullable String levelKey() {
            return levelIsFixed ? "" : null;
        }

        @Override
        public @Nullable String loggerKey() {
            return loggerIsByName ? CachedField.nameIn(event, Dependency.LOGGER) : null;
        }

        @Override
        public @Nullable String threadKey() {
            return threadIsByName ? CachedField.nameIn(event, Dependency.THREAD) : null;
        }

        @Override
        public boolean splice(Label label) {
            text.splice(label.printedBy(text.printer()));
            return true;
        }

        @Override
        public void message(Canvas canvas) {
            message.write(event, text);
        }

        @Override
        public void details(Canvas canvas) {
            int first = canvas.length();
            for (Field detail : details) {
                int start = canvas.length();
                int firstRange = canvas.ranges().size();
                canvas.text().appendSpaces(start > first ? 1 : 0);
                int from = canvas.length();
                detail.write(event, text);
                // With no trace going on, Boot's correlation id is brackets around spaces.
                if (skip(" [],-", canvas.text(), from) == canvas.length()) {
                    text.truncate(start, firstRange);
                } else {
                    trim(canvas, from, firstRange);
                }
            }
        }
    }

    private static int skip(String characters, TextBuffer text, int from) {
        int at = from;
        while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private static void trim(Canvas canvas, int start, int firstRange) {
        int end = canvas.length();
        while (canvas.text().charAt(end - 1) == ' ') {
            end--;
        }
        canvas.cut(end, firstRange);
        int first = skip(" ", canvas.text(), start);
        if (first > start) {
            canvas.replace(start, first, "", firstRange);
        }
    }
}
