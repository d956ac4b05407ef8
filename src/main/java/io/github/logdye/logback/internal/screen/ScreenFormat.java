package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import io.github.logdye.internal.screen.Repeats;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.screen.ScreenWriter;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.TraceFolder;
import io.github.logdye.internal.trace.TraceSources;
import io.github.logdye.logback.internal.pattern.EventFormat;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.style.ColorDepth;
import org.jspecify.annotations.Nullable;

/**
 * A pattern or a layout, fitted to a width.
 *
 * @param columns null if the text keeps its own order
 * @param repeats shared by the events of all levels, as are the receipts
 */
record ScreenFormat(
        EventFormat unfitted,
        @Nullable ColumnWords columns,
        ScreenRules rules,
        TerminalWidth width,
        ColorDepth depth,
        Repeats repeats,
        Receipts receipts)
        implements EventFormat {

    @Override
    public Field compile(Styling given, @Nullable Level level) {
        Field fitted = fitted(given, level);
        return event -> {
            try {
                return fitted.of(event);
            } catch (Throwable failure) {
                given.failures().report("Fitting the event to the screen", failure);
                // The pattern's text has all of its masks, and a failure costs it only one field.
                return unfitted.compile(given, level).of(event);
            }
        };
    }

    /** An event is read through the pattern's own words, and then folded and laid out. */
    private Field fitted(Styling given, @Nullable Level level) {
        LoggedText logged = given.cleaning().forReader();
        // The layout indents further lines itself.
        Styling styling = given.with(logged.newlines() == Newlines.INDENT ? logged.with(Newlines.KEEP) : logged);
        ScreenWriter writer = writer(styling, level);
        if (columns != null) {
            ColumnReader reader = new ColumnReader(columns, rules, styling, level);
            return event -> writer.rows(reader.read(event), width.cells(), receipts.of(event));
        }
        OwnLine reader = new OwnLine(unfitted, rules, styling, level);
        return event -> {
            OwnLine.SplitLine line = reader.read(event);
            return writer.rows(line.before(), line.event(), line.after(), width.cells(), receipts.of(event));
        };
    }

    private ScreenWriter writer(Styling styling, @Nullable Level level) {
        Ownership ownership = styling.ownership();
        Symbols symbols = styling.symbols();
        return new ScreenWriter(
                new ScreenLayout(
                        styling.theme(),
                        ownership,
                        styling.messageStyler(level),
                        symbols,
                        depth,
                        styling.cleaning(),
                        styling.roles()),
                rules.foldsTraces() ? new TraceFolder(ownership, symbols.ellipsis()) : null,
                rules.showsSource() ? new TraceSources(ownership, symbols) : null,
                rules.foldsRepeats() ? repeats : null,
                rules.isWatched() && !width.isInIde());
    }
}
