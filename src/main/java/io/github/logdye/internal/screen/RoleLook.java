package io.github.logdye.internal.screen;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.EscapeMode;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** What a theme does to the text of one role: it formats it, puts affixes around it, and styles it. */
record RoleLook(String role, Style style, Decoration decoration) {
    private static final StyledText WITHHELD = StyledText.of(Decoration.WITHHELD);

    static RoleLook of(String role, Theme theme, Symbols symbols) {
        Dye dye = theme.dye(role);
        return new RoleLook(role, dye.style(), symbols.fit(Decoration.of(dye)));
    }

    /** Makes logged text harmless. */
    static StyledText cleaned(StyledText logged, LoggedText cleaning) {
        String text = logged.toString();
        for (int i = 0; i < text.length(); i++) {
            if (Controls.isControl(text.charAt(i)) || text.charAt(i) < ' ') {
                Canvas canvas = Label.canvasOf(logged);
                cleaning.clean(canvas, 0, 0);
                return StyledTexts.of(canvas);
            }
        }
        return logged;
    }

    /** Returns the cells that its affixes take, as far as they are known ahead. */
    int affixCells() {
        return cellsOf(decoration.prefix()) + cellsOf(decoration.suffix());
    }

    private static int cellsOf(@Nullable Part affix) {
        return affix instanceof Decoration.Fixed fixed ? Cells.width(String.valueOf(fixed.value())) : 0;
    }

    /** Runs the format function on cleaned text. On a value it may be a mask, so its failure withholds the value. */
    StyledText formatted(StyledText text, LoggedText cleaning, LayoutCaller caller) {
        String own = text.toString();
        if (decoration.format() == null || own.isEmpty()) {
            return text;
        }
        StyledText result = resultOf(decoration.format(), "format function", own, cleaning, caller);
        if (result == null) {
            return role.startsWith("value") ? WITHHELD : text;
        }
        return result.ranges().isEmpty() && result.toString().equals(own) ? text : result;
    }

    /**
     * Appends formatted text in the style, between the affixes. The ranges that it adds do not overlap.
     *
     * @param own the text before it was formatted, which a computed affix and a hashed colour go by
     */
    void append(StyledText shown, String own, LayoutCaller caller, Canvas out) {
        if (shown.ranges().isEmpty() && !decoration.hasAffix()) {
            out.append(shown.toString(), style.forValue(own));
        } else if (!own.isEmpty()) {
            Canvas layered = new Canvas();
            int whole = layered.begin();
            layered.append(affix(decoration.prefix(), "prefix", own, caller));
            layered.append(shown);
            layered.append(affix(decoration.suffix(), "suffix", own, caller));
            layered.end(whole, style.forValue(own));
            out.append(StyledTexts.of(layered));
        }
    }

    /** Cleans, formats and appends. */
    void appendLogged(String logged, LoggedText cleaning, LayoutCaller caller, Canvas out) {
        StyledText text = cleaned(StyledText.of(logged), cleaning);
        append(formatted(text, cleaning, caller), text.toString(), caller, out);
    }

    private StyledText affix(@Nullable Part part, String what, String own, LayoutCaller caller) {
        StyledText affix = part == null ? null : resultOf(part, what, own, LoggedText.KEEPING_LINES, caller);
        return affix == null ? StyledText.EMPTY : affix;
    }

    private @Nullable StyledText resultOf(
            Part part, String what, String own, LoggedText cleaning, LayoutCaller caller) {
        Object result = part instanceof Decoration.Fixed fixed
                ? fixed.value()
                : caller.call(part, "The " + what + " of role \"" + role + "\"", own);
        if (result == null) {
            return null;
        }
        // The colour codes in what a theme makes are meant.
        EscapeMode escapes = cleaning.escapes() == EscapeMode.RAW ? EscapeMode.RAW : EscapeMode.STYLE;
        return cleaned(
                result instanceof StyledText styled ? styled : StyledText.of(result.toString()),
                new LoggedText(cleaning.newlines(), escapes));
    }
}
