package io.github.logdye.highlight;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.find.RangeData;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.ThemeRoles.Look;
import io.github.logdye.style.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A markup in one format under one theme, for one printing. */
final class ResolvedMarkup {
    /** A range with all that is needed to write it. The start and end count in the plain text. */
    record MarkedRange(Range range, int start, int end, Style style, Decoration affixes, List<MarkupPart> parts) {}

    private final List<MarkupPart> parts;
    private final Theme theme;
    private final BiConsumer<String, String> badData;

    // Many ranges name the same few roles.
    private final Map<String, Style> named = new HashMap<>();

    /**
     * Resolves the markup's own words at once, so that a bad one is refused even if no range is found.
     *
     * @param badData gets each string of data that is no style, and the reason
     */
    ResolvedMarkup(List<MarkupPart> parts, Theme theme, BiConsumer<String, String> badData) {
        this.badData = badData;
        this.parts = parts;
        this.theme = theme;
        for (MarkupPart part : parts) {
            if (part instanceof MarkupPart.Themed themed && themed.words() != null) {
                named.put(themed.words(), theme.resolve(themed.words()).style());
            }
        }
    }

    MarkedRange on(Range range, PipelineInput input) {
        int start = input.plainIndex(range.start());
        int end = input.plainIndex(range.end());
        Style style = Style.NONE;
        Decoration affixes = Decoration.NONE;
        for (MarkupPart part : parts) {
            if (part instanceof MarkupPart.Dyed dyed) {
                Dye dye = dyed.dye().apply(range);
                if (dye != null) {
                    Look look = RangeData.lookOf(dye, theme, reason -> badData.accept(dye.toString(), reason));
                    style = look.style().over(style);
                    affixes = look.decoration().over(affixes);
                }
            } else if (part instanceof MarkupPart.Themed themed) {
                style = styleOf(themed.words() != null ? themed.words() : range.data())
                        .over(style);
            }
        }
        if (style.isHashed()) {
            style = style.forValue(input.plain().substring(start, end));
        }
        return new MarkedRange(range, start, end, style, affixes, parts);
    }

    private Style styleOf(@Nullable Object data) {
        Function<@Nullable Object, Style> read =
                given -> RangeData.styleOf(given, theme, reason -> badData.accept(String.valueOf(given), reason));
        return data instanceof String words ? named.computeIfAbsent(words, read) : read.apply(data);
    }
}
