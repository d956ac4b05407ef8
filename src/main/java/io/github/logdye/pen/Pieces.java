package io.github.logdye.pen;

import io.github.logdye.Dye;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.pen.Content.Cursor;
import io.github.logdye.text.StyledText;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes content from what a user passes to a pen. Empty text makes none. */
final class Pieces {
    private Pieces() {}

    /** Takes a value as it is now. Colour codes in a string become styles, so they never count as cells. */
    static StyledText styled(@Nullable Object value) {
        if (value instanceof Pen pen) {
            return pen.toStyledText();
        }
        return value instanceof StyledText styled ? styled : StyledText.parse(value + "");
    }

    static StyledText joined(@Nullable Object[] values) {
        return Dye.of().text(Arrays.stream(values).map(Pieces::styled).toArray());
    }

    static Content text(StyledText text, String... styles) {
        return link(text, "", styles);
    }

    static Content link(StyledText label, String url, String... styles) {
        String target = withoutControls(url);
        String words = String.join(",", styles);
        StyledText text = label.toString().isEmpty() ? StyledText.of(target) : label;
        Cursor cursor = target.isEmpty() && text.toString().endsWith("\n") ? Cursor.AT_LINE_START : Cursor.WITHIN_LINE;
        long length = (long) text.toString().length() + target.length();
        return length == 0 ? Content.EMPTY : Content.of(layout -> layout.text(text, words, target), length, 0, cursor);
    }

    // A URL may be written out as text, where a control character would act.
    private static String withoutControls(String url) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            safe.append(Character.isISOControl(c) ? URLEncoder.encode(c + "", StandardCharsets.UTF_8) : c);
        }
        return safe.toString();
    }

    static Content repeated(String character, long count) {
        if (count < 0) {
            throw new IllegalArgumentException("A count cannot be negative, but is " + count);
        }
        return text(StyledText.of(character.repeat((int) PenLimits.checkLength(count))));
    }

    /**
     * Writes a style and its text, or a text and its styles; null if only the former can be meant. The choice waits
     * until printing, since it depends on which roles the theme has.
     */
    static @Nullable Content inEitherOrder(String first, @Nullable Object[] rest) {
        StringJoiner styles = new StringJoiner(",");
        for (Object value : rest) {
            if (!(value instanceof String words) || Words.split(words).isEmpty()) {
                return null;
            }
            styles.add(words);
        }
        Content styleFirst = text(joined(rest), first);
        Content textFirst = text(styled(first), styles.toString());
        if (isNoStyle(first) || styleFirst.isEmpty()) {
            return null;
        }
        return Content.of(
                layout -> (layout.printing().content.prefers(styles.toString(), first) ? textFirst : styleFirst)
                        .addTo(layout),
                Math.max(styleFirst.length, textFirst.length),
                0,
                // Whichever string ends with a line end is the text.
                textFirst.cursor == Cursor.AT_LINE_START ? Cursor.AT_LINE_START : styleFirst.cursor);
    }

    static boolean isNoStyle(String style) {
        return Roles.normal(style).equals("text");
    }

    static Content alternatives(Map<String, Content> byFormat, Content fallback) {
        long length = 1 + fallback.length;
        int depth = fallback.depth;
        for (Content alternative : byFormat.values()) {
            length += alternative.length;
            depth = Math.max(depth, alternative.depth);
        }
        Cursor cursor = byFormat.getOrDefault("text", fallback).cursor;
        return Content.of(layout -> layout.alternatives(byFormat, fallback), length, 1 + depth, cursor);
    }

    static Content raw(String format, Size size, Supplier<String> output) {
        Cursor cursor = format.equals("text") ? Cursor.WITHIN_LINE : Cursor.UNMOVED;
        return Content.of(layout -> layout.raw(format, size, output), 1L + size.width() + size.height(), 0, cursor);
    }
}
