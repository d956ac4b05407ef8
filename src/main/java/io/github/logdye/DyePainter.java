package io.github.logdye;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.EscapeReader;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Decoration.Fixed;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.internal.theme.StyledSource;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a dye on values. */
final class DyePainter {
    private static final DyePainter UNSTYLED = new DyePainter(Style.NONE, Decoration.NONE, ColorDepth.TRUE_COLOR, null);

    private final Style style;
    private final Decoration decoration;
    private final ColorDepth depth;
    private final @Nullable RoleRef role;

    // What goes around a simple string; null where it varies.
    private final @Nullable String head;
    private final @Nullable String tail;

    /** With a role, it can only make {@link #text}, in which the role is left open. */
    DyePainter(Style style, Decoration decoration, ColorDepth depth, @Nullable String role) {
        this.role = role == null
                ? null
                : new RoleRef(
                        role, decoration.prefix() == null, decoration.suffix() == null, depth, AmbientTheme.STYLES);
        this.style = style;
        this.decoration = decoration;
        this.depth = depth;
        String prefix = simpleText(decoration.prefix());
        String suffix = simpleText(decoration.suffix());
        boolean varies = prefix == null || suffix == null || decoration.format() != null || style.isHashed();
        head = varies ? null : Printer.ansi(depth).open(style) + prefix;
        tail = varies ? null : suffix + Printer.ansi(depth).close(style);
    }

    private static @Nullable String simpleText(@Nullable Part affix) {
        if (affix == null) {
            return "";
        }
        return affix instanceof Fixed fixed && fixed.value() instanceof String text && isSimple(text) ? text : null;
    }

    private static boolean isSimple(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // One test passes all but C0, C1 and a few letters of other scripts.
            if ((c & 0x60) == 0 && (c == '\n' || c == '\r' || Escapes.isIntroducer(c))) {
                return false;
            }
        }
        return true;
    }

    String apply(@Nullable Object @Nullable [] values) {
        if (head != null
                && tail != null
                && values != null
                && values.length == 1
                && values[0] instanceof String text
                && !text.isEmpty()
                && isSimple(text)) {
            return head + text + tail;
        }
        return Printer.ansi(depth).print(paint(values, true));
    }

    StyledText text(@Nullable Object @Nullable [] values) {
        StyledText text = paint(values, false);
        return depth == ColorDepth.TRUE_COLOR ? text : lowered(text);
    }

    /** Returns values one after another, each in its own styles. */
    static StyledText joined(List<Object> values) {
        Canvas canvas = new Canvas();
        for (Object value : values) {
            canvas.append(UNSTYLED.textOf(value, false));
        }
        return canvas.toText();
    }

    private StyledText lowered(StyledText text) {
        List<Span> spans = new ArrayList<>();
        for (Span span : text.spans()) {
            Span.Meaning meaning = span.meaning() instanceof RoleRef open ? open.atMost(depth) : span.meaning();
            spans.add(new Span(span.start(), span.end(), RoleRef.lowered(span.style(), depth), meaning));
        }
        return StyledText.ofSpans(text.toString(), spans);
    }

    private StyledText paint(@Nullable Object @Nullable [] given, boolean printsNow) {
        // Java passes a lone null as the array itself.
        @Nullable Object[] values = given == null ? new Object[1] : given;
        Canvas canvas = new Canvas().append(partOf(decoration.prefix(), values, printsNow));
        if (decoration.format() != null) {
            canvas.append(partOf(decoration.format(), values, printsNow));
        } else {
            for (int i = 0; i < values.length; i++) {
                canvas.append(i > 0 ? " " : "").append(textOf(values[i], printsNow));
            }
        }
        StyledText whole =
                canvas.append(partOf(decoration.suffix(), values, printsNow)).toText();
        return (role == null ? new Canvas().append(whole, style) : new Canvas().append(whole, style, role)).toText();
    }

    private StyledText partOf(@Nullable Part part, @Nullable Object[] values, boolean printsNow) {
        Object text = part == null ? null : part.text(values);
        return text == null ? StyledText.EMPTY : textOf(text, printsNow);
    }

    /** Text that is printed now meets no theme later, and may keep the escape sequences that are no styles. */
    private StyledText textOf(@Nullable Object value, boolean printsNow) {
        StyledText styled = StyledSource.textOf(value);
        if (styled == null) {
            List<Span> spans = new ArrayList<>();
            return StyledText.ofSpans(
                    new EscapeReader(printsNow && depth != ColorDepth.NONE).read(value + "", spans), spans);
        }
        return printsNow && RoleRef.isAmong(styled.spans())
                ? AmbientTheme.rolesAt(depth).paint(styled)
                : styled;
    }
}
