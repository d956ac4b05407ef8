package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.StyleBits;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.internal.text.RoleRanges;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.Highlights;
import io.github.logdye.logback.internal.compose.LoggedArguments;
import io.github.logdye.logback.internal.field.DecoratedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.MessageByKind;
import io.github.logdye.logback.internal.field.MessageField;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.style.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/**
 * Logback's {@code %msg} in one fixed style, for a message with nothing to clean, no styled argument, no kind and no match
 * of a rule.
 */
final class MessageShortcut extends Shortcut {
    private final Highlights highlights;
    private final long style;
    private final boolean heedsMarkers;

    /** Null where nothing within the message is marked. */
    private final @Nullable FlatHighlighting highlighting;

    private MessageShortcut(
            Highlights highlights, long style, boolean heedsMarkers, @Nullable FlatHighlighting highlighting) {
        this.highlights = highlights;
        this.style = style;
        this.heedsMarkers = heedsMarkers;
        this.highlighting = highlighting;
    }

    /** Returns null for any other field. */
    static @Nullable MessageShortcut of(Field field) {
        Field usual = field instanceof MessageByKind byKind ? byKind.usual() : field;
        Field content = usual instanceof DecoratedField decorated ? decorated.content() : usual;
        Style style =
                usual instanceof DecoratedField decorated ? decorated.look().bare() : Style.NONE;
        return style == null ? null : of(content, style, field instanceof MessageByKind);
    }

    static @Nullable MessageShortcut of(Field content, Style style, boolean heedsMarkers) {
        if (!(content instanceof MessageField message && message.converter().kind() == WordKind.MESSAGE)
                || message.highlights().runsUserCode()
                || style.link() != null) {
            return null;
        }
        MessageStyler styler = message.highlights().styler();
        FlatHighlighting flat = styler.marksNothing() ? null : FlatHighlighting.of(styler, style);
        return flat != null || styler.marksNothing()
                ? new MessageShortcut(message.highlights(), PackedStyles.bitsOf(style), heedsMarkers, flat)
                : null;
    }

    MessageStyler styler() {
        return highlights.styler();
    }

    @Override
    boolean print(ILoggingEvent event, EventText text) {
        String message = bareText(event);
        return message != null && print(message, event, text);
    }

    /** Takes the event's {@link #bareText}. */
    boolean print(String message, ILoggingEvent event, EventText text) {
        return highlighting == null
                ? text.printer().printIfClean(message, style, text.keepsLineEnds())
                : highlighting.print(message, event, text);
    }

    @Override
    boolean givesBareText() {
        return highlighting == null && style == StyleBits.NONE && !highlights.hasRules();
    }

    @Override
    @Nullable
    String bareText(ILoggingEvent event) {
        Object[] arguments = highlights.isStyled() || RoleRanges.anyMade() ? event.getArgumentArray() : null;
        if ((arguments != null && LoggedArguments.holdStyledText(arguments)) || (heedsMarkers && hasMarkers(event))) {
            return null;
        }
        String message = event.getFormattedMessage();
        boolean ruled = message != null
                && highlights.hasRules()
                && (message.length() > MessageStyler.LIMIT || highlights.anyRuleMatches(message));
        return ruled ? null : message;
    }

    private static boolean hasMarkers(ILoggingEvent event) {
        List<Marker> markers = event.getMarkerList();
        return markers != null && !markers.isEmpty();
    }
}
