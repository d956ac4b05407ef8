package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.EscapeMode;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * What goes around a field's text, from the inside out: the format function, the width, the affixes. An empty field gets
 * the width alone.
 *
 * @param role names it in a status message
 * @param style covers the text; with affixes, it covers them and the padding between
 * @param holdsValue whether it holds a key-value or MDC value, which a format function may be there to hide
 */
record FieldLook(
        String role,
        Style style,
        Decoration decoration,
        @Nullable FormatInfo width,
        boolean holdsValue,
        Place.Finish finish,
        LoggedText cleaning,
        RoleText roleText) {

    StyledText around(StyledText content) {
        String own = content.toString();
        Style shown = style.forValue(own);
        StyledText text = withAffixesIfDue(own.isEmpty() ? content : formatted(content));
        Widths fitted = width == null ? null : new Widths(text, width, finish == Place.Finish.AS_IN_LOGBACK);
        if (own.isEmpty() || !decoration.hasAffix()) {
            return fitted != null
                    ? fitted.padded(shown)
                    : shown.isNone() ? text : new Canvas().append(text, shown).toText();
        }
        // After a mask, a prefix function must get what the mask has left.
        RoleText.WaitingAffixes affixes = new RoleText.WaitingAffixes(role, decoration, finish.isRaw() ? null : own);
        return withAffixesIfDue(new Canvas()
                .append(fitted != null ? fitted.padded(Style.NONE) : text, shown, affixes)
                .toText());
    }

    /** Returns this look with a style over its own. */
    FieldLook under(Style over) {
        return over.isNone()
                ? this
                : new FieldLook(role, over.over(style), decoration, width, holdsValue, finish, cleaning, roleText);
    }

    /** Returns a field in this look. */
    Field around(Field content) {
        return new LookField(this, content);
    }

    private record LookField(FieldLook look, Field content) implements Field {
        @Override
        public StyledText of(ILoggingEvent event) {
            return look.around(content.of(event));
        }
    }

    private StyledText withAffixesIfDue(StyledText text) {
        return finish == Place.Finish.FINISHED ? roleText.withAffixes(text) : text;
    }

    private StyledText formatted(StyledText content) {
        if (decoration.format() == null) {
            return content;
        }
        Object result = roleText.resultOf(decoration.format(), "format function", role, content.toString());
        if (result == null) {
            return holdsValue ? StyledText.of(Decoration.WITHHELD) : content;
        }
        if (result.equals(content.toString())) {
            return content;
        }
        // Its styles and line ends are the theme's own, but it may quote a value.
        StyledText text = result instanceof StyledText styled ? roleText.inTheme(styled) : StyledText.of(result + "");
        if (finish.isRaw()) {
            return Place.marked(text, LoggedText.Origin.VALUE);
        }
        EscapeMode escapes = cleaning.escapes() == EscapeMode.RAW ? EscapeMode.RAW : EscapeMode.STYLE;
        return new LoggedText(Newlines.KEEP, escapes, cleaning.isRead()).clean(text);
    }
}
