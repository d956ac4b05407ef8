package io.github.logdye.internal.text;

import io.github.logdye.style.Color;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/** Reads one SGR sequence. A reset or a close code unsets an attribute, so the enclosing style shows again. */
public final class SgrParameters {
    private static final int MISSING = -1;
    private static final int TOO_LARGE = 100_000;

    private final CharSequence text;
    private final int limit;
    private int position;

    private SgrParameters(CharSequence text, int start, int end) {
        this.text = text;
        this.position = Escapes.bodyStart(text, start);
        this.limit = end - 1;
    }

    /** Returns the style after a sequence for which {@link Escapes#isSgr} holds. Unknown codes change nothing. */
    public static Style apply(Style before, CharSequence text, int start, int end) {
        SgrParameters parameters = new SgrParameters(text, start, end);
        Style style = before;
        while (parameters.position <= parameters.limit) {
            style = parameters.applyNext(style);
            while (parameters.subParameterFollows()) {
                parameters.next();
            }
        }
        return style;
    }

    private Style applyNext(Style style) {
        int code = next();
        return switch (code) {
            case 0 -> Style.NONE.withLink(style.link());
            case 1 -> style.with(Modifier.BOLD);
            case 2 -> style.with(Modifier.DIM);
            case 3 -> style.with(Modifier.ITALIC);
            case 4 ->
                subParameterFollows() && next() == 0
                        ? style.without(Modifier.UNDERLINE)
                        : style.with(Modifier.UNDERLINE);
            case 5, 6 -> style.with(Modifier.BLINK);
            case 7 -> style.with(Modifier.INVERSE);
            case 8 -> style.with(Modifier.HIDDEN);
            case 9 -> style.with(Modifier.STRIKETHROUGH);
            case 21 -> style.with(Modifier.UNDERLINE);
            case 22 -> style.without(Modifier.BOLD).without(Modifier.DIM);
            case 23 -> style.without(Modifier.ITALIC);
            case 24 -> style.without(Modifier.UNDERLINE);
            case 25 -> style.without(Modifier.BLINK);
            case 27 -> style.without(Modifier.INVERSE);
            case 28 -> style.without(Modifier.HIDDEN);
            case 29 -> style.without(Modifier.STRIKETHROUGH);
            case 38, 48, 58 -> withExtendedColor(style, code);
            case 39 -> style.withForeground(null);
            case 49 -> style.withBackground(null);
            default -> withSlot(style, code);
        };
    }

    private static Style withSlot(Style style, int code) {
        int slot = code % 10;
        if (slot > 7) {
            return style;
        }
        return switch (code - slot) {
            case 30 -> style.withForeground(Color.slot(slot));
            case 40 -> style.withBackground(Color.slot(slot));
            case 90 -> style.withForeground(Color.slot(slot + 8));
            case 100 -> style.withBackground(Color.slot(slot + 8));
            default -> style;
        };
    }

    // 58 is the underline's colour: not in the model, but its numbers must not be read as codes.
    private Style withExtendedColor(Style style, int code) {
        Color color = extendedColor();
        if (color == null || code == 58) {
            return style;
        }
        return code == 38 ? style.withForeground(color) : style.withBackground(color);
    }

    private @Nullable Color extendedColor() {
        boolean colons = subParameterFollows();
        int mode = next();
        if (mode == 5) {
            int index = component(colons);
            return isByte(index) ? Color.indexed(index) : null;
        }
        if (mode != 2) {
            return null;
        }
        int red = component(colons);
        int green = component(colons);
        int blue = component(colons);
        if (colons && subParameterFollows()) {
            // The full colon form names a colour space first.
            red = green;
            green = blue;
            blue = next();
        }
        return isByte(red) && isByte(green) && isByte(blue) ? Color.rgb(red, green, blue) : null;
    }

    private int component(boolean colons) {
        return colons && !subParameterFollows() ? MISSING : next();
    }

    private static boolean isByte(int value) {
        return value >= 0 && value <= 255;
    }

    private boolean subParameterFollows() {
        return position <= limit && text.charAt(position - 1) == ':';
    }

    private int next() {
        if (position > limit) {
            return MISSING;
        }
        int value = 0;
        for (; position < limit && text.charAt(position) <= '9'; position++) {
            value = Math.min(TOO_LARGE, value * 10 + text.charAt(position) - '0');
        }
        position++;
        return value;
    }
}
