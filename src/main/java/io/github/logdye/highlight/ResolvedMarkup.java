package io.github.logdye.highlight;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.find.RangeData;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.RoleLook;
import io.github.logdye.style.Style;
import java.util.List;
import java.util.function.BiConsumer;

/** A markup in one format under one theme, for one printing. */
final class ResolvedMarkup {
    /** A range with all that is needed to write it. The start and end count in the plain text. */
    record MarkedRange(Range range, int start, int end, Style style, Decoration affixes, List<MarkupPart> parts) {}

    private final List<MarkupPart> parts;
    private final RangeData data;

    /**
     * Resolves the markup's own words at once, so that a bad one is refused even if no range is found.
     *
     * @param badData gets each string of data that is no style, and the reason
     */
    ResolvedMarkup(List<MarkupPart> parts, Theme theme, BiConsumer<String, String> badData) {
        data = new RangeData(theme, badData);
        this.parts = parts;

        for (MarkupPart part : parts) {
            if (part instanceof MarkupPart.Themed themed && themed.words() != null) {
                theme.resolve(themed.words());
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
                    RoleLook look = data.lookOf(dye);
                    style = look.style().over(style);
                    affixes = look.decoration().over(affixes);
                }
            } else if (part instanceof MarkupPart.Themed themed) {
                style = data.styleOf(themed.words() != null ? themed.words() : range.data())
                        .over(style);
            }
        }
        if (style.isHashed()) {
            style = style.forValue(input.plain().substring(start, end));
        }
        return new MarkedRange(range, start, end, style, affixes, parts);
    }
}
