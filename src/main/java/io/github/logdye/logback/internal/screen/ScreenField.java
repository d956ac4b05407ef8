package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.screen.Repeats;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.screen.ScreenWriter;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.trace.TraceFolder;
import io.github.logdye.internal.trace.TraceSources;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.logback.internal.pattern.UserCode;
import io.github.logdye.text.StyledText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A whole event on a fitted output: it is read through the pattern's own words, and then folded and laid out. */
final class ScreenField implements Field {
    private final ScreenFormat screen;
    private final Styling given;
    private final @Nullable Level level;
    private final ScreenWriter writer;
    private final @Nullable ColumnReader columns;
    private final @Nullable OwnLine ownLine;

    ScreenField(ScreenFormat screen, Styling given, @Nullable Level level) {
        this.screen = screen;
        this.given = given;
        this.level = level;
        ScreenRules rules = screen.rules();
        LoggedText logged = given.cleaning().forReader();
        // The layout indents further lines itself.
        Styling styling = given.with(logged.newlines() == Newlines.INDENT ? logged.with(Newlines.KEEP) : logged);
        Ownership ownership = styling.ownership();
        ScreenLayout layout = new ScreenLayout(
                styling.theme(),
                ownership,
                styling.messageStyler(level),
                screen.charset(),
                screen.depth(),
                styling.cleaning(),
                (function, culprit, text) -> UserCode.textOf(function, culprit, text, styling.failures()));
        writer = new ScreenWriter(
                layout,
                rules.foldsTraces() ? new TraceFolder(ownership, ScreenLayout.ellipsisIn(screen.charset())) : null,
                rules.showsSource() ? new TraceSources(ownership, screen.charset()) : null,
                rules.foldsRepeats() ? screen.repeats() : null,
                rules.isWatched() && !screen.width().isInIde());
        columns = screen.columns() == null ? null : new ColumnReader(screen.columns(), rules, styling, level);
        ownLine = columns == null ? new OwnLine(screen.unfitted(), rules, styling, level) : null;
    }

    @Override
    public StyledText of(ILoggingEvent event) {
        try {
            return fitted(event);
        } catch (Throwable failure) {
            given.failures().report("Fitting the event to the screen", failure);
            // The pattern's text has all of its masks, and a failure costs it only one field.
            return screen.unfitted().compile(given, level).of(event);
        }
    }

    private StyledText fitted(ILoggingEvent event) {
        Repeats.Receipt receipt = screen.receipts().of(event);
        int width = screen.width().cells();
        if (columns != null) {
            return writer.rows(columns.read(event), width, receipt);
        }
        OwnLine.SplitLine line = Objects.requireNonNull(ownLine).read(event);
        return writer.rows(line.before(), line.event(), line.after(), width, receipt);
    }
}
