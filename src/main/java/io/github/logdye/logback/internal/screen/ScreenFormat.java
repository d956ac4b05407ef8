package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.Level;
import io.github.logdye.internal.screen.Repeats;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.logback.internal.encode.EventFormat;
import io.github.logdye.logback.internal.encode.Styling;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.style.ColorDepth;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern or a layout, fitted to a width.
 *
 * @param columns null if the text keeps its own order
 * @param repeats shared by the events of all levels, as are the receipts
 */
record ScreenFormat(
        EventFormat written,
        @Nullable ColumnWords columns,
        ScreenRules rules,
        TerminalWidth width,
        Charset charset,
        ColorDepth depth,
        Repeats repeats,
        Receipts receipts)
        implements EventFormat {
    @Override
    public List<Field> fields(Styling given, @Nullable Level level) {
        Styling styling = given.forScreen();
        LoggedText logged = styling.settings().loggedText();
        // The layout indents further lines itself.
        LoggedText cleaning =
                logged.newlines() == Newlines.INDENT ? new LoggedText(Newlines.KEEP, logged.escapes()) : logged;
        ScreenLayout layout = new ScreenLayout(
                styling.theme(),
                styling.ownership(),
                styling.messageStyler(level),
                charset,
                depth,
                cleaning,
                ScreenField.FUNCTIONS);
        EventReader reader = columns != null
                ? new ColumnReader(columns, rules, styling, level)
                : new OwnLine(written, rules, styling, level, cleaning);
        return List.of(new ScreenField(this, reader, layout, styling, level, cleaning));
    }
}
