package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.find.TokenScanner;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.screen.LayoutCaller;
import io.github.logdye.internal.screen.Rows;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceFolder;
import io.github.logdye.internal.trace.TraceSources;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.UserCode;
import io.github.logdye.logback.internal.encode.Styling;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/** A whole event on a fitted output: it is read, folded, laid out, and put on the event's text. */
final class ScreenField implements Field {
    private final ScreenFormat screen;
    private final EventReader reader;
    private final ScreenLayout layout;
    private final @Nullable TraceFolder folder;
    private final @Nullable TraceSources sources;
    private final LoggedText cleaning;
    private final Styling styling;
    private final @Nullable Level level;

    /** The pattern's own fields, made for the first event that cannot be laid out. */
    private volatile @Nullable Field unfitted;

    private record EventCaller(EventText text) implements LayoutCaller {
        @Override
        public TokenScanner scanner() {
            return text.scanner();
        }

        @Override
        public @Nullable Object call(Part function, String culprit, String argument) {
            return UserCode.<Object>call(function, culprit, text, () -> LayoutCaller.resultOf(function, argument));
        }
    }

    ScreenField(
            ScreenFormat screen,
            EventReader reader,
            ScreenLayout layout,
            Styling styling,
            @Nullable Level level,
            LoggedText cleaning) {
        this.screen = screen;
        this.reader = reader;
        this.layout = layout;
        this.styling = styling;
        this.level = level;
        this.cleaning = cleaning;
        Ownership ownership = styling.ownership();
        folder = screen.rules().foldsTraces()
                ? TraceFolder.forScreen(ownership, ScreenLayout.ellipsisIn(screen.charset()))
                : null;
        sources = screen.rules().showsSource() ? new TraceSources(ownership) : null;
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
        LayoutCaller caller = new EventCaller(text);
        ScreenEvent event = read.event();
        Trace whole = event.trace();
        if (folder != null) {
            event = read.messageStart() < 0 ? folder.fold(event) : event.withTrace(folder.fold(whole));
        }
        Rows line = read.messageStart() < 0
                ? layout.rows(whole.isEmpty() ? event : event.withTrace(Trace.NONE), width, caller)
                : ScreenLayout.wrap(event.message(), read.messageStart(), width, caller);
        line.appendTo(text.canvas());
        screen.repeats().countRows(line.count());
        if (!whole.isEmpty()) {
            text.canvas().append(line.endsRow() ? "" : System.lineSeparator());
            Rows trace = traceRows(event, whole, logged, width, caller);
            trace.appendTo(text.canvas());
            screen.repeats().countRows(trace.count());
        }
    }

    /** The slow work comes first. By then, a thread that failed at the same moment may have written its trace. */
    private Rows traceRows(ScreenEvent event, Trace whole, ILoggingEvent logged, int width, LayoutCaller caller) {
        Trace shown = sources == null ? event.trace() : sources.addTo(event.trace());
        Rows rows = layout.traceRows(shown, width, caller);
        if (!screen.rules().foldsRepeats()) {
            return rows;
        }
        Trace repeat = screen.repeats()
                .asRepeat(event.head(), whole, shown, screen.receipts().of(logged));
        return repeat != null ? layout.traceRows(repeat, width, caller) : rows;
    }
}
