package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.FieldLook;
import io.github.logdye.logback.internal.field.DecoratedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.MessageByKind;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/** A message that is padded or cut at its end, as in {@code %-80.-500msg}, where it is ASCII: a char is a cell then. */
final class WidthShortcut extends Shortcut {
    private final MessageShortcut message;
    private final FlatHighlighting highlighting;
    private final FormatInfo width;
    private final long paddingStyle;

    private WidthShortcut(MessageShortcut message, FlatHighlighting highlighting, FormatInfo width, long paddingStyle) {
        this.message = message;
        this.highlighting = highlighting;
        this.width = width;
        this.paddingStyle = paddingStyle;
    }

    /** Returns null for any other field. */
    static @Nullable Shortcut of(Field field) {
        Field usual = field instanceof MessageByKind byKind ? byKind.usual() : field;
        if (!(usual instanceof DecoratedField decorated)) {
            return null;
        }
        FieldLook look = decorated.look();
        FormatInfo width = look.width();
        Style style = look.withoutWidth().bare();
        if (width == null
                || (width.getMin() > 0 && width.isLeftPad())
                || style == null
                || look.outer().isHashed()) {
            return null;
        }
        MessageShortcut message = MessageShortcut.of(decorated.content(), style, field instanceof MessageByKind);
        FlatHighlighting highlighting = message == null ? null : FlatHighlighting.of(message.styler(), style);
        return message == null || highlighting == null
                ? null
                : new WidthShortcut(message, highlighting, width, PackedStyles.bitsOf(look.outer()));
    }

    @Override
    boolean print(ILoggingEvent event, EventText text) {
        String whole = message.bareText(event);
        if (whole == null || (whole.length() > width.getMax() && width.isLeftTruncate())) {
            return false;
        }
        int shown = Math.min(whole.length(), width.getMax());
        if (!highlighting.printAscii(whole, shown, event, text)) {
            return false;
        }
        if (shown == whole.length() && shown < width.getMin()) {
            text.printer().printSpaces(width.getMin() - shown, paddingStyle);
        }
        return true;
    }
}
