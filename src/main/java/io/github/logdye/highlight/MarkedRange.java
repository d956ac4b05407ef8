package io.github.logdye.highlight;

import io.github.logdye.Dye;
import io.github.logdye.internal.find.RangeData;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.RoleLook;
import io.github.logdye.style.Style;
import java.util.List;

/** A range with all that is needed to write it. The start and end count in the plain text. */
record MarkedRange(Range range, int start, int end, Style style, Decoration affixes, List<MarkupPart> parts) {
    /** Gives a range the look of some parts of a markup, under the theme that reads its data. */
    static MarkedRange of(Range range, PipelineInput input, List<MarkupPart> parts, RangeData data) {
        int start = input.plainIndex(range.start());
        int end = input.plainIndex(range.end());
        Style style = Style.NONE;
        Decoration affixes = Decoration.NONE;
        for (MarkupPart part : parts) {
            Dye dye = part instanceof MarkupPart.Dyed dyed ? dyed.dye().apply(range) : null;
            if (dye != null) {
                RoleLook look = data.lookOf(dye);
                style = look.style().over(style);
                affixes = look.decoration().over(affixes);
            } else if (part instanceof MarkupPart.Themed themed) {
                style = data.styleOf(themed.words() != null ? themed.words() : range.data())
                        .over(style);
            }
        }
        style = style.isHashed() ? style.forValue(input.plain().substring(start, end)) : style;
        return new MarkedRange(range, start, end, style, affixes, parts);
    }
}
