package io.github.logdye.logback.internal.direct;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.highlight.internal.message.MessageStyler;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.Highlights;
import io.github.logdye.logback.internal.compose.LoggedArguments;
import io.github.logdye.logback.internal.field.DecoratedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.MessageByKind;
import io.github.logdye.logback.internal.field.MessageField;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.style.Style;
import io.github.logdye.style.internal.StyleBits;
import io.github.logdye.text.internal.PackedStyles;
import io.github.logdye.text.internal.RoleRanges;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/** Logback's {@code %msg} in one fixed style, for a message with nothing to clean, no styled argument and no kind. */
final class MessageShortcut extends Shortcut {
    private final long style;
    private final boolean styled;
    private final boolean heedsMarkers;

    /** Null where nothing within the message is marked. */
    private final @Nullable FlatHighlighting highlighting;

    private MessageShortcut(long style, boolean styled, boolean heedsMarkers, @Nullable FlatHighlighting highlighting) {
        this.style = style;
        this.styled = styled;
        this.heedsMarkers = heedsMarkers;
        this.highlighting = highlighting;
    }

    /** Returns null for any other field. */
    static @Nullable Shortcut of(Field field) {
        Field usual = field instanceof MessageByKind byKind ? byKind.usual() : field;
        Field content = usual instanceof DecoratedField decorated ? decorated.content() : usual;
        Style style =
                usual instanceof DecoratedField decorated ? decorated.look().bare() : Style.NONE;
        if (!(content instanceof MessageField message && message.converter().kind() == WordKind.MESSAGE)
                || style == null
                || style.link() != null) {
            return null;
        }
        Highlights highlights = message.highlights();
        if (highlights.hasCustom()) {
            return null;
        }
        boolean heedsMarkers = field instanceof MessageByKind;
        long bits = PackedStyles.bitsOf(style);
        MessageStyler styler = highlights.styler();
        if (styler.marksNothing()) {
            return new MessageShortcut(bits, highlights.isStyled(), heedsMarkers, null);
        }
        FlatHighlighting flat = FlatHighlighting.of(styler, style);
        return flat == null ? null : new MessageShortcut(bits, highlights.isStyled(), heedsMarkers, flat);
    }

    @Override
    boolean print(ILoggingEvent event, EventText text) {
        String message = bareText(event);
        if (message == null) {
            return false;
        }
        return highlighting == null
                ? text.printer().printIfClean(message, style)
                : highlighting.print(message, event.getMessage(), event.getArgumentArray(), text);
    }

    @Override
    boolean givesBareText() {
        return highlighting == null && style == StyleBits.NONE;
    }

    @Override
    @Nullable
    String bareText(ILoggingEvent event) {
        Object[] arguments = styled || RoleRanges.anyMade() ? event.getArgumentArray() : null;
        boolean hasStyledArgument = arguments != null && LoggedArguments.holdStyledText(arguments);
        return hasStyledArgument || (heedsMarkers && hasMarkers(event)) ? null : event.getFormattedMessage();
    }

    private static boolean hasMarkers(ILoggingEvent event) {
        List<Marker> markers = event.getMarkerList();
        return markers != null && !markers.isEmpty();
    }
}
