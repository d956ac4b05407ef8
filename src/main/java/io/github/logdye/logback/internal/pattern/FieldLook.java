package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.theme.RoleLook;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.internal.theme.ThemeRoles.WaitingAffixes;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * What goes around a field's text, from the inside out: the format function, the width, the affixes. An empty field gets
 * the width alone. The style covers the text; with affixes, it covers them and the padding between.
 */
record FieldLook(RoleLook role, @Nullable FormatInfo width, Place.Finish finish, LoggedText cleaning) {

    StyledText around(StyledText content) {
        String own = content.toString();
        Style shown = role.style().forValue(own);
        StyledText text = withAffixesIfDue(formatted(content));
        Widths fitted = width == null ? null : new Widths(text, width, finish == Place.Finish.AS_IN_LOGBACK);
        if (own.isEmpty() || !role.decoration().hasAffix()) {
            return fitted != null ? fitted.padded(shown) : Canvas.over(shown, text);
        }
        // After a mask, a prefix function must get what the mask has left.
        WaitingAffixes affixes = new WaitingAffixes(role, finish.isRaw() ? null : own);
        return withAffixesIfDue(Canvas.marked(fitted != null ? fitted.padded(Style.NONE) : text, shown, affixes));
    }

    /** Returns this look with a style over its own. */
    FieldLook under(Style over) {
        return over.isNone() ? this : new FieldLook(role.withStyle(over.over(role.style())), width, finish, cleaning);
    }

    /** Returns a field in this look. */
    Field around(Field content) {
        return new LookField(this, content);
    }

    // A lambda would delay the first log line.
    private record LookField(FieldLook look, Field content) implements Field {
        @Override
        public StyledText of(ILoggingEvent event) {
            return look.around(content.of(event));
        }
    }

    private StyledText withAffixesIfDue(StyledText text) {
        return finish == Place.Finish.FINISHED ? ThemeRoles.withAffixes(text) : text;
    }

    /** The result's styles and line ends are the theme's own, but it may quote a value. */
    private StyledText formatted(StyledText content) {
        StyledText result = role.formatted(content);
        if (result == null) {
            return content;
        }
        return finish.isRaw()
                ? Place.marked(result, LoggedText.Origin.VALUE)
                : cleaning.readingCodes().with(Newlines.KEEP).clean(result);
    }
}
