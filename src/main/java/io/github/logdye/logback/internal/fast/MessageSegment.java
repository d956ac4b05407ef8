package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.EscapeMode;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.text.Runs;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.pattern.Highlights;
import io.github.logdye.logback.internal.pattern.Styling;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.style.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/** {@code %msg} in one fixed style, for a message with nothing to clean and no marker. */
final class MessageSegment implements FastLine.Segment {
    private final FastLine.Segment general;
    private final LoggedText cleaning;
    private final Style style;

    /** Null where nothing within the message is marked. */
    private final @Nullable Highlights highlights;

    private MessageSegment(FastLine.Segment general, Styling styling, @Nullable Level level, Style style) {
        this.general = general;
        this.style = style;
        Highlights all = styling.styled() ? new Highlights(styling, level) : null;
        highlights = all == null || all.marksNothing() ? null : all;
        // A style closes at each line end, which is left to the general path.
        boolean isPlain = highlights == null && style.isNone();
        cleaning = new LoggedText(
                isPlain ? styling.cleaning().newlines() : Newlines.ESCAPE,
                EscapeMode.STYLE,
                styling.cleaning().isRead());
    }

    /** Returns the general segment for any other word, and for a message with more to its look than one style. */
    static FastLine.Segment orElse(FastLine.Segment general, Word word, Styling styling, @Nullable Level level) {
        Dye dye = styling.theme().dye(ColorWords.roleOf("message", level));
        boolean isBare = word.kind() == WordKind.MESSAGE
                && word.width() == null
                && Decoration.of(dye).isNone()
                && !dye.style().isHashed()
                && !new EventDyes(styling.theme()).hasSources();
        return isBare
                ? new MessageSegment(general, styling, level, styling.styled() ? dye.style() : Style.NONE)
                : general;
    }

    @Override
    public void appendTo(LineText line, ILoggingEvent event) {
        String message = event.getFormattedMessage();
        List<Marker> markers = event.getMarkerList();
        if ((markers != null && !markers.isEmpty()) || !cleaning.isClean(message)) {
            general.appendTo(line, event);
            return;
        }
        int position = 0;
        if (highlights != null) {
            List<Span> spans = highlights.argumentsIn(message, event);
            spans.addAll(highlights.spansIn(message, List.of()));
            for (Span run : spans.isEmpty() ? spans : Runs.merge(spans)) {
                line.append(message, position, run.start(), style);
                line.append(message, run.start(), run.end(), run.style().over(style));
                position = run.end();
            }
        }
        line.append(message, position, message.length(), style);
    }
}
