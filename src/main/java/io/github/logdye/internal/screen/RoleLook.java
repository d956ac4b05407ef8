package io.github.logdye.internal.screen;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.EscapeMode;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** What a theme does to the text of one role: it formats it, puts affixes around it, and styles it. */
record RoleLook(String role, Style style, Decoration decoration, RoleFunctions functions) {
    private static final StyledText WITHHELD = StyledText.of(Decoration.WITHHELD);

    /** Finds the looks of one output. */
    record Source(Theme theme, Symbols symbols, RoleFunctions functions) {
        RoleLook of(String role) {
            Dye dye = theme.dye(role);
            return new RoleLook(role, dye.style(), symbols.fit(Decoration.of(dye)), functions);
        }
    }

    RoleLook withStyle(Style other) {
        return new RoleLook(role, other, decoration, functions);
    }

    /** Returns the cells that its affixes take, as far as they are known ahead. */
    int affixCells() {
        return cellsOf(decoration.prefix()) + cellsOf(decoration.suffix());
    }

    private static int cellsOf(@Nullable Part affix) {
        return affix instanceof Decoration.Fixed fixed ? Cells.width(String.valueOf(fixed.value())) : 0;
    }

    /** Cleans, formats and dresses logged text. */
    StyledText of(String logged, LoggedText cleaning) {
        StyledText text = cleaning.clean(logged);
        return dressed(formatted(text, cleaning), text.toString());
    }

    /** Runs the format function on cleaned text. On a value it may be a mask, so its failure withholds the value. */
    StyledText formatted(StyledText text, LoggedText cleaning) {
        String own = text.toString();
        if (decoration.format() == null || own.isEmpty()) {
            return text;
        }
        StyledText result = resultOf(decoration.format(), "format function", own, cleaning);
        if (result == null) {
            return role.startsWith("value") ? WITHHELD : text;
        }
        return result.ranges().isEmpty() && result.toString().equals(own) ? text : result;
    }

    /**
     * Puts formatted text into the style, between the affixes.
     *
     * @param own the text before it was formatted, which a computed affix and a hashed colour go by
     */
    StyledText dressed(StyledText shown, String own) {
        StyledText whole = shown;
        if (decoration.hasAffix() && !own.isEmpty()) {
            whole = new Canvas()
                    .append(affix(decoration.prefix(), "prefix", own))
                    .append(shown)
                    .append(affix(decoration.suffix(), "suffix", own))
                    .toText();
        }
        return whole.spans().isEmpty()
                ? StyledText.of(whole.toString(), style.forValue(own))
                : new Canvas().append(whole, style.forValue(own)).toText();
    }

    private StyledText affix(@Nullable Part part, String what, String own) {
        StyledText affix = part == null ? null : resultOf(part, what, own, LoggedText.KEEPING_LINES);
        return affix == null ? StyledText.EMPTY : affix;
    }

    private @Nullable StyledText resultOf(Part part, String what, String own, LoggedText cleaning) {
        Object result = part instanceof Decoration.Fixed fixed
                ? fixed.value()
                : functions.call(part, "The " + what + " of role \"" + role + "\"", own);
        if (result == null) {
            return null;
        }
        // The colour codes in what a theme makes are meant.
        EscapeMode escapes = cleaning.escapes() == EscapeMode.RAW ? EscapeMode.RAW : EscapeMode.STYLE;
        return new LoggedText(cleaning.newlines(), escapes, cleaning.isRead())
                .clean(result instanceof StyledText styled ? styled : StyledText.of(result.toString()));
    }
}
