package io.github.logdye.pen;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.pen.Content.Cursor;
import io.github.logdye.text.StyledText;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of piece that a user can write to a pen: what each counts for, and how it is laid out. Empty text makes none. */
final class Pieces {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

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
        // A URL may be written out as text, where a control character would act.
        String target =
                url.isEmpty() ? url : CONTROL.matcher(url).replaceAll(found -> URLEncoder.encode(found.group(), UTF_8));
        String words = String.join(",", styles);
        StyledText text = label.toString().isEmpty() ? StyledText.of(target) : label;
        Cursor cursor = target.isEmpty() && text.toString().endsWith("\n") ? Cursor.AT_LINE_START : Cursor.WITHIN_LINE;
        long length = (long) text.toString().length() + target.length();
        Consumer<PenLayout> piece =
                layout -> layout.sheet().write(layout.printing().styled(text, words, target, layout.formatted()));
        return length == 0 ? Content.EMPTY : new Content(piece, length, 0, cursor);
    }

    static Content repeated(String character, long count) {
        PenLimits.checkNotNegative("A count", count);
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
        Consumer<PenLayout> piece = layout -> {
            boolean isTextFirst = layout.printing().content.prefers(styles.toString(), first);
            (isTextFirst ? textFirst : styleFirst).piece().accept(layout);
        };
        // Whichever string ends with a line end is the text.
        Cursor cursor = textFirst.cursor() == Cursor.AT_LINE_START ? Cursor.AT_LINE_START : styleFirst.cursor();
        return new Content(piece, Math.max(styleFirst.length(), textFirst.length()), 0, cursor);
    }

    static boolean isNoStyle(String style) {
        return Roles.normal(style).equals("text");
    }

    static Content alternatives(Map<String, Content> byFormat, Content fallback) {
        long length = 1 + fallback.length();
        int depth = fallback.depth();
        for (Content alternative : byFormat.values()) {
            length += alternative.length();
            depth = Math.max(depth, alternative.depth());
        }
        Consumer<PenLayout> piece =
                layout -> layout.flow(byFormat.getOrDefault(layout.printing().choose().format, fallback));
        Cursor cursor = byFormat.getOrDefault("text", fallback).cursor();
        return new Content(piece, length, 1 + depth, cursor);
    }

    static Content themed(Function<Theme, Content> writer) {
        Consumer<PenLayout> piece = layout -> {
            Printing printing = layout.printing();
            layout.flow(printing.guarded(() -> writer.apply(printing.choose().theme), text(Printing.FAILED)));
        };
        return new Content(piece, 1, 1, Cursor.WITHIN_LINE);
    }

    static Content raw(String format, Size size, Supplier<String> output) {
        Cursor cursor = format.equals("text") ? Cursor.WITHIN_LINE : Cursor.UNMOVED;
        Consumer<PenLayout> piece = layout -> {
            if (format.equals(Roles.normal(layout.printing().printer.format()))) {
                StyledText text =
                        layout.printing().guarded(() -> StyledText.of(String.valueOf(output.get())), Printing.FAILED);
                layout.sheet().place(text, size.width(), size.height(), true);
            }
        };
        return new Content(piece, 1L + size.width() + size.height(), 0, cursor);
    }
}
