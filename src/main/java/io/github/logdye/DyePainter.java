package io.github.logdye;

import io.github.logdye.internal.Decoration;
import io.github.logdye.internal.Decoration.Fixed;
import io.github.logdye.internal.Decoration.Part;
import io.github.logdye.internal.StyledSource;
import io.github.logdye.internal.StyledTexts;
import io.github.logdye.print.Printer;
import io.github.logdye.print.internal.PrintRun;
import io.github.logdye.style.Color;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.EscapeReader;
import io.github.logdye.text.internal.Escapes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a dye on values. */
final class DyePainter {
    private final Style style;
    private final Decoration decoration;
    private final ColorDepth depth;

    // What goes around a simple string; null where it varies.
    private final @Nullable String head;
    private final @Nullable String tail;

    DyePainter(Style style, Decoration decoration, ColorDepth depth) {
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
        Printer printer = Printer.ansi(depth);
        PrintRun run = new PrintRun(printer::escape, printer::change);
        run.text(paint(values, depth != ColorDepth.NONE));
        return run.finish();
    }

    StyledText text(@Nullable Object @Nullable [] values) {
        StyledText text = StyledTexts.of(paint(values, false));
        return depth == ColorDepth.TRUE_COLOR ? text : lowered(text);
    }

    private StyledText lowered(StyledText text) {
        if (depth == ColorDepth.NONE) {
            return StyledText.of(text.toString());
        }
        List<StyledText.Range> ranges = new ArrayList<>();
        for (StyledText.Range range : text.ranges()) {
            Style full = range.style();
            Style lower = full.withForeground(lowered(full.foreground())).withBackground(lowered(full.background()));
            ranges.add(new StyledText.Range(range.start(), range.end(), lower));
        }
        return StyledText.of(text.toString(), ranges);
    }

    private @Nullable Color lowered(@Nullable Color color) {
        return color == null ? null : color.degrade(depth);
    }

    private Canvas paint(@Nullable Object @Nullable [] given, boolean keepOtherSequences) {
        // Java passes a lone null as the array itself.
        @Nullable Object[] values = given == null ? new Object[1] : given;
        Canvas canvas = new Canvas();
        int whole = canvas.begin();
        addPart(decoration.prefix(), values, canvas, keepOtherSequences);
        if (decoration.format() != null) {
            addPart(decoration.format(), values, canvas, keepOtherSequences);
        } else {
            for (int i = 0; i < values.length; i++) {
                canvas.append(i > 0 ? " " : "");
                add(values[i], canvas, keepOtherSequences);
            }
        }
        addPart(decoration.suffix(), values, canvas, keepOtherSequences);
        canvas.end(whole, style);
        return canvas;
    }

    private static void addPart(@Nullable Part part, @Nullable Object[] values, Canvas canvas, boolean keepOthers) {
        Object text = part == null ? null : part.text(values);
        if (text != null) {
            add(text, canvas, keepOthers);
        }
    }

    private static void add(@Nullable Object value, Canvas canvas, boolean keepOtherSequences) {
        StyledText styled = StyledSource.textOf(value);
        if (styled != null) {
            canvas.append(styled);
        } else {
            new EscapeReader(keepOtherSequences).read(value + "", canvas);
        }
    }
}
