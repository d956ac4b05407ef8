package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.screen.RoleFunctions;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.screen.ScreenWriter;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.trace.TraceFolder;
import io.github.logdye.internal.trace.TraceSources;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.UserCode;
import io.github.logdye.logback.internal.encode.Styling;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A whole event on a fitted output: it is read, folded, laid out, and put on the event's text. */
final class ScreenField implements Field {
    private final ScreenFormat screen;
    private final EventReader reader;
    private final ScreenWriter writer;
    private final LoggedText cleaning;
    private final Styling styling;
    private final @Nullable Level level;

    /** The pattern's own fields, made for the first event that cannot be laid out. */
    private volatile @Nullable Field unfitted;

    private static final ThreadLocal<@Nullable EventText> WRITING = new ThreadLocal<>();

    static final RoleFunctions FUNCTIONS = (function, culprit, argument) -> UserCode.<Object>call(
            function, culprit, Objects.requireNonNull(WRITING.get()), () -> RoleFunctions.resultOf(function, argument));

    ScreenField(
            ScreenFormat screen,
            EventReader reader,
            ScreenLayout layout,
            Styling styling,
            @Nullable Level level,
            LoggedText cleaning) {
        this.screen = screen;
        this.reader = reader;
        this.styling = styling;
        this.level = level;
        this.cleaning = cleaning;
        Ownership ownership = styling.ownership();
        ScreenRules rules = screen.rules();
        writer = new ScreenWriter(
                layout,
                rules.foldsTraces() ? new TraceFolder(ownership, ScreenLayout.ellipsisIn(screen.charset())) : null,
                rules.showsSource() ? new TraceSources(ownership, screen.charset()) : null,
                rules.isWatched() && rules.traffic().foldsRepeats() ? screen.repeats() : null,
                rules.isWatched());
    }

    @Override
    public void write(ILoggingEvent logged, EventText text) {
        int length = text.canvas().length();
        int ranges = text.canvas().ranges().size();
        int depth = text.depth();
        try {
            writeFitted(logged, text);
        } catch (Throwable failure) {
            text.rollBack(length, ranges, depth);
            text.fail("Fitting the event to the screen", failure);
            writeUnfitted(logged, text);
        }
    }

    /** The pattern's text has all of its masks, and a failure costs it only one field. */
    private void writeUnfitted(ILoggingEvent logged, EventText text) {
        Field fields = unfitted;
        if (fields == null) {
            fields = new Sequence(screen.written().fields(styling, level));
            unfitted = fields;
        }
        text.cleanValuesAs(styling.settings().loggedText());
        fields.write(logged, text);
    }

    private void writeFitted(ILoggingEvent logged, EventText text) {
        screen.receipts().noteNextEvent();
        int length = text.canvas().length();
        int ranges = text.canvas().ranges().size();
        // Under an open range no field splices its text in, where it could not be read back.
        int open = text.open();
        text.cleanValuesAs(cleaning);
        EventReader.ReadEvent read = reader.read(logged, text);
        text.close(open, Style.NONE);
        text.truncate(length, ranges);

        int width = screen.width().cells();
        StyledText line = read.event().message();
        int start = Math.min(read.messageStart(), line.toString().length());
        StyledText before =
                start < 0 ? null : new Canvas().append(line, 0, start).toText();
        ScreenEvent event = start < 0
                ? read.event()
                : read.event()
                        .withMessage(new Canvas()
                                .append(line, start, line.toString().length())
                                .toText());
        EventText outer = WRITING.get();
        WRITING.set(text);
        try {
            text.canvas()
                    .append(writer.rows(
                            before,
                            event,
                            StyledText.EMPTY,
                            width,
                            screen.receipts().of(logged)));
        } finally {
            WRITING.set(outer);
        }
    }
}
