package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/**
 * {@code %msg} in one fixed style, for a message with nothing to clean and no marker.
 *
 * @param looks null where nothing within the message is marked
 */
record MessageSegment(
        FastLine.Segment general, Style style, @Nullable MessageLooks looks, boolean lineEndsStay)
        implements FastLine.Segment {

    /** Returns the general segment for a message with more to its look than one style and the finders' values. */
    static FastLine.Segment orElse(FastLine.Segment general, Styling styling, @Nullable Level level, Printer printer) {
        Dye dye = styling.theme().dye(ColorWords.roleOf("message", level));
        Style style = styling.styled() ? dye.style() : Style.NONE;
        boolean hasRules =
                styling.styled() && !styling.settings().highlighting().custom().isEmpty();
        if (hasRules
                || !Decoration.of(dye).isNone()
                || style.isHashed()
                || new EventDyes(styling.theme()).hasSources()) {
            return general;
        }
        MessageStyler styler = styling.styled() ? styling.messageStyler(level) : null;
        if (styler == null || styler.marksNothing()) {
            // A style closes at each line end, which is left to the general path.
            return new MessageSegment(
                    general, style, null, styling.cleaning().newlines() == Newlines.KEEP && style.isNone());
        }
        return MessageLooks.canServe(styler)
                ? new MessageSegment(general, style, new MessageLooks(styler, style, printer), false)
                : general;
    }

    @Override
    public void appendTo(LineBytes line, ILoggingEvent event) {
        String message = event.getFormattedMessage();
        List<Marker> markers = event.getMarkerList();
        byte[] bytes = Utf8.of(message);
        boolean isUsual = bytes.length > 0
                && (markers == null || markers.isEmpty())
                && Utf8.isPlain(bytes, message, lineEndsStay)
                && (looks == null || looks.canServe(message, bytes));
        if (!isUsual) {
            general.appendTo(line, event);
        } else if (looks != null) {
            looks.appendTo(line, message, bytes, event);
        } else {
            line.restyle(style);
            line.append(bytes, 0, bytes.length);
        }
    }
}
