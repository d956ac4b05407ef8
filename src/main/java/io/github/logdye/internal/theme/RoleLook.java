package io.github.logdye.internal.theme;

import io.github.logdye.internal.styled.Affixes;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * What a theme does to the text of one role: it formats it, puts affixes around it, and styles it.
 *
 * @param holdsValue whether the text may be a key-value or MDC value, which a format function may be there to hide
 */
public record RoleLook(String role, Style style, Decoration decoration, boolean holdsValue, ThemeRoles roles) {

    public RoleLook withStyle(Style other) {
        return new RoleLook(role, other, decoration, holdsValue, roles);
    }

    /** Returns the cells that its affixes take, as far as they are known ahead. */
    public int affixCells() {
        return cellsOf(decoration.prefix()) + cellsOf(decoration.suffix());
    }

    private static int cellsOf(@Nullable Part affix) {
        return affix instanceof Decoration.Fixed fixed ? Cells.width(String.valueOf(fixed.value())) : 0;
    }

    /** Cleans, formats and dresses logged text. */
    public StyledText of(String logged, LoggedText cleaning) {
        StyledText text = cleaning.clean(logged);
        return dressed(formatted(text, cleaning), text.toString());
    }

    /** Runs the format function, and cleans its result, which may quote a value. Its colour codes are meant. */
    public StyledText formatted(StyledText text, LoggedText cleaning) {
        StyledText result = formatted(text);
        return result == null ? text : cleaning.readingCodes().clean(result);
    }

    /** Returns what the format function makes of a text, or null if the text stays as it is. */
    public @Nullable StyledText formatted(StyledText text) {
        String own = text.toString();
        if (decoration.format() == null || own.isEmpty()) {
            return null;
        }
        StyledText result = resultOf(decoration.format(), "format function", own);
        if (result == null) {
            return holdsValue ? StyledText.of(Decoration.WITHHELD) : null;
        }
        return result.spans().isEmpty() && result.toString().equals(own) ? null : roles.inTheme(result);
    }

    /**
     * Puts formatted text into the style, between the affixes.
     *
     * @param own the text before it was formatted, which a computed affix and a hashed colour go by
     */
    public StyledText dressed(StyledText shown, String own) {
        boolean hasAffixes = decoration.hasAffix() && !own.isEmpty();
        return Canvas.over(style.forValue(own), hasAffixes ? affixesFor(own).around(shown) : shown);
    }

    Affixes affixesFor(String own) {
        return new Affixes(affix(decoration.prefix(), "prefix", own), affix(decoration.suffix(), "suffix", own));
    }

    /** A role within an affix gets no affixes of its own, since it might hold itself. */
    private StyledText affix(@Nullable Part part, String what, String own) {
        StyledText affix = part == null ? null : resultOf(part, what, own);
        return affix == null ? StyledText.EMPTY : LoggedText.KEEPING_LINES.clean(roles.withStyles(affix));
    }

    private @Nullable StyledText resultOf(Part part, String what, String own) {
        return part instanceof Decoration.Fixed
                ? part.styledText(own)
                : roles.functions.call(part, "The " + what + " of role \"" + role + "\"", own);
    }
}
