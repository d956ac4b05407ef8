package io.github.logdye.pen;

import io.github.logdye.Dye;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.text.StyledText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes text pieces from what a user passes to a pen. Empty text makes none. */
final class Pieces {
    private Pieces() {}

    /** Takes a value as it is now. Colour codes in a string become styles, so they never count as cells. */
    static StyledText styled(@Nullable Object value) {
        if (value instanceof StyledText styled) {
            return styled;
        }
        if (value instanceof Pen pen) {
            return pen.toStyledText();
        }
        String text = value + "";
        return Escapes.next(text, 0) < 0 ? StyledText.of(text) : StyledText.parse(text);
    }

    static Content text(StyledText text, String... styles) {
        return link(text, "", styles);
    }

    static Content link(StyledText label, String url, String... styles) {
        String target = withoutControls(url);
        StyledText text = label.toString().isEmpty() ? StyledText.of(target) : label;
        return text.toString().isEmpty()
                ? Content.EMPTY
                : Content.EMPTY.plus(new Piece.Text(text, String.join(",", styles), target, true));
    }

    static Content repeated(String character, long count) {
        if (count < 0) {
            throw new IllegalArgumentException("A count cannot be negative, but is " + count);
        }
        PenLimits.checkLength(count);
        return text(StyledText.of(character.repeat((int) count)));
    }

    /** Writes values in a style that is not among the custom ones. */
    static Content inStyle(String style, @Nullable Object[] values, Set<String> customStyles) {
        if (values.length == 0) {
            String meant = Spelling.likely(style, customStyles);
            String hint = meant == null ? "pass the text after the style" : "did you mean \"" + meant + "\"?";
            throw new IllegalArgumentException(
                    "There is no custom style " + Spelling.quote(style) + ", and no text to write in it: " + hint);
        }
        return isNoStyle(style) ? text(joined(values)) : text(joined(values), style);
    }

    /** Writes a style and its text, or a text and its styles. Returns null if only the former can be meant. */
    static @Nullable Content inEitherOrder(String first, @Nullable Object[] rest) {
        List<String> styles = new ArrayList<>();
        for (Object value : rest) {
            if (!(value instanceof String words) || Words.split(words).isEmpty()) {
                return null;
            }
            styles.add(words);
        }
        StyledText restAsText = joined(rest);
        if (isNoStyle(first) || restAsText.toString().isEmpty()) {
            return null;
        }
        return Content.EMPTY.plus(new Piece.EitherOrder(
                new Piece.Text(restAsText, first, "", true),
                new Piece.Text(styled(first), String.join(",", styles), "", true)));
    }

    private static boolean isNoStyle(String style) {
        return Roles.normal(style).equals("text");
    }

    private static StyledText joined(@Nullable Object[] values) {
        return Dye.of().text(Arrays.stream(values).map(Pieces::styled).toArray());
    }

    // A URL may be written out as text, where a control character would act.
    private static String withoutControls(String url) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            if (Character.isISOControl(c)) {
                byte[] bytes = String.valueOf(c).getBytes(StandardCharsets.UTF_8);
                safe.append(HexFormat.of().withPrefix("%").withUpperCase().formatHex(bytes));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
