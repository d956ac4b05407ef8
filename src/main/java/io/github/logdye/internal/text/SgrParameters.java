package io.github.logdye.internal.text;

import static io.github.logdye.style.Modifier.BLINK;
import static io.github.logdye.style.Modifier.BOLD;
import static io.github.logdye.style.Modifier.DIM;
import static io.github.logdye.style.Modifier.HIDDEN;
import static io.github.logdye.style.Modifier.INVERSE;
import static io.github.logdye.style.Modifier.ITALIC;
import static io.github.logdye.style.Modifier.STRIKETHROUGH;
import static io.github.logdye.style.Modifier.UNDERLINE;

import io.github.logdye.style.Color;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Reads one SGR sequence. A reset or a close code unsets an attribute, so the enclosing style shows again. */
public final class SgrParameters {
    private static final int TOO_LARGE = 100_000;

    /** What the codes 1 to 9 switch on, and 21 to 29 off. */
    private static final Modifier[] MODIFIERS = {
        BOLD, DIM, ITALIC, UNDERLINE, BLINK, BLINK, INVERSE, HIDDEN, STRIKETHROUGH
    };

    private SgrParameters() {}

    /** Returns the style after a sequence for which {@link Escapes#isSgr} holds. Unknown codes change nothing. */
    public static Style apply(Style before, CharSequence text, int start, int end) {
        Iterator<String> parameters = fieldsOf(text.subSequence(Escapes.bodyStart(text, start), end - 1), ";");
        Style style = before;
        while (parameters.hasNext()) {
            String parameter = parameters.next();
            Iterator<String> parts = fieldsOf(parameter, ":");
            int code = next(parts);
            if (code == 38 || code == 48 || code == 58) {
                // The full form with colons names a colour space. 58 is the underline's colour, which is not in the
                // model.
                Color color = color(parts.hasNext() ? parts : parameters, Chars.count(parameter, ':') > 4);
                style = color == null || code == 58
                        ? style
                        : code == 38 ? style.withForeground(color) : style.withBackground(color);
            } else {
                style = apply(style, code == 4 && next(parts) == 0 ? 24 : code);
            }
        }
        return style;
    }

    private static Style apply(Style style, int code) {
        return switch (code) {
            case 0 -> Style.NONE.withLink(style.link());
            case 1, 2, 3, 4, 5, 6, 7, 8, 9 -> style.with(MODIFIERS[code - 1]);
            case 21 -> style.with(UNDERLINE);
            case 22 -> style.without(BOLD).without(DIM);
            case 23, 24, 25, 27, 28, 29 -> style.without(MODIFIERS[code - 21]);
            case 30, 31, 32, 33, 34, 35, 36, 37 -> style.withForeground(Color.slot(code - 30));
            case 39 -> style.withForeground(null);
            case 40, 41, 42, 43, 44, 45, 46, 47 -> style.withBackground(Color.slot(code - 40));
            case 49 -> style.withBackground(null);
            case 90, 91, 92, 93, 94, 95, 96, 97 -> style.withForeground(Color.slot(code - 90 + 8));
            case 100, 101, 102, 103, 104, 105, 106, 107 -> style.withBackground(Color.slot(code - 100 + 8));
            default -> style;
        };
    }

    private static @Nullable Color color(Iterator<String> numbers, boolean namesSpace) {
        int mode = next(numbers);
        if (mode == 5) {
            int index = next(numbers);
            return index >>> Byte.SIZE == 0 ? Color.indexed(index) : null;
        }
        if (mode != 2) {
            return null;
        }
        if (namesSpace) {
            numbers.next();
        }
        int red = next(numbers);
        int green = next(numbers);
        int blue = next(numbers);
        return (red | green | blue) >>> Byte.SIZE == 0 ? Color.rgb(red, green, blue) : null;
    }

    private static Iterator<String> fieldsOf(CharSequence list, String separator) {
        return Arrays.asList(list.toString().split(separator, -1)).iterator();
    }

    /** Returns -1 if there is none. Of a parameter with colons only the first number counts. */
    private static int next(Iterator<String> numbers) {
        if (!numbers.hasNext()) {
            return -1;
        }
        String digits = numbers.next();
        int value = 0;
        for (int i = 0; i < digits.length() && digits.charAt(i) != ':'; i++) {
            value = Math.min(TOO_LARGE, value * 10 + digits.charAt(i) - '0');
        }
        return value;
    }
}
