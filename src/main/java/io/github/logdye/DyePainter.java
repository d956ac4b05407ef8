package io.github.logdye;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.EscapeReader;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.internal.theme.StyledSource;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a dye's text from its values.
 *
 * @param printsNow whether the text meets no theme later. It may then keep the escape sequences that are no styles.
 */
record DyePainter(ColorDepth depth, boolean printsNow) {
    /** Returns prefix, body and suffix, without the dye's own style. */
    StyledText join(Decoration parts, @Nullable Object @Nullable [] given) {
        // Java passes a lone null as the array itself.
        @Nullable Object[] values = given == null ? new Object[1] : given;
        if (values.length == 1 && parts.isNone()) {
            return textOf(values[0]);
        }
        Canvas canvas = new Canvas().append(partOf(parts.prefix(), values));
        for (int i = 0; parts.format() == null && i < values.length; i++) {
            canvas.append(i > 0 ? " " : "").append(textOf(values[i]));
        }
        return canvas.append(partOf(parts.format(), values))
                .append(partOf(parts.suffix(), values))
                .toText();
    }

    /** Returns a text with its colours, and those that its roles are yet to get, lowered to the depth. */
    StyledText lowered(StyledText text) {
        return Canvas.mapSpans(text, span -> {
            Span.Meaning meaning = span.meaning() instanceof RoleRef open ? open.atMost(depth) : span.meaning();
            return new Span(span.start(), span.end(), RoleRef.lowered(span.style(), depth), meaning);
        });
    }

    private StyledText partOf(@Nullable Part part, @Nullable Object[] values) {
        Object text = part == null ? null : part.text(values);
        return text == null ? StyledText.EMPTY : textOf(text);
    }

    private StyledText textOf(@Nullable Object value) {
        StyledText styled = StyledSource.textOf(value);
        if (styled == null) {
            return parsed(value instanceof String text ? text : value + "");
        }
        return printsNow && RoleRef.isAmong(styled.spans())
                ? AmbientTheme.rolesAt(depth).paint(styled)
                : styled;
    }

    private StyledText parsed(String text) {
        if (Escapes.next(text, 0) < 0) {
            return StyledText.of(text);
        }
        List<Span> spans = new ArrayList<>();
        return StyledText.ofSpans(new EscapeReader(printsNow && depth != ColorDepth.NONE).read(text, spans), spans);
    }
}
