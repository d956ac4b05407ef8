package io.github.logdye.pen;

import io.github.logdye.Dye;
import io.github.logdye.internal.SystemLogWarnings;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One printing of a pen: the formats that it takes its text and its styles from, and what a mistake does. */
final class Printing {
    /** Stands in where a user's function throws. The original text is not shown, since the function may hide it. */
    static final StyledText FAILED = StyledText.of("[failed]");

    private static final Consumer<String> WARNINGS = new SystemLogWarnings();

    private static final Style PROBE = Style.NONE.with(Modifier.BOLD);

    /** Of the format that picks alternatives, affixes and format functions. */
    final StyleLookup content;

    final Printer printer;

    private final StyleLookup styles;
    private final boolean strict;
    private final ThemeRoles roles;

    /** Whether another format could have given other content. */
    private boolean madeChoice;

    /** A mistake throws if the printing is strict. Measuring and {@code toString()} may run before the theme is set. */
    private Printing(PenSettings settings, Printer printer, String contentFormat, String styleFormat, boolean strict) {
        this.content = new StyleLookup(settings, contentFormat, strict);
        this.styles = styleFormat.equals(contentFormat) ? content : new StyleLookup(settings, styleFormat, strict);
        this.printer = printer;
        this.strict = strict;
        this.roles = new ThemeRoles(
                role -> Decoration.of(content.theme.dye(role)).on(styles.theme.dye(role)),
                settings.theme().roles(),
                WARNINGS);
    }

    static Sheet sheetOf(Content content, PenSettings settings, Printer printer, boolean strict) {
        return new Printing(settings, printer, printer.format(), printer.format(), strict).layOut(content);
    }

    /** Files and terminals share a logged text, so it is that of the plain format, with a terminal's styles. */
    static StyledText logged(Content content, PenSettings settings, boolean strict) {
        Printing plain = new Printing(settings, Printer.plain(), "text", "ansi", strict);
        StyledText text = plain.layOut(content).read().toStyledText(true);
        if (!plain.madeChoice) {
            return text;
        }
        // A terminal's own alternatives have better styles, and will do if they make the same text.
        Printing terminal = new Printing(settings, Printer.plain(), "ansi", "ansi", strict);
        StyledText shown = terminal.layOut(content).read().toStyledText(true);
        return shown.toString().equals(text.toString()) ? shown : text;
    }

    private Sheet layOut(Content whole) {
        try {
            Sheet sheet = new Sheet();
            whole.piece().accept(new PenLayout(this, sheet, true));
            return sheet;
        } catch (PenLimits.TooDeep endless) {
            // Caught further in, the recursion would start again at each level.
            if (strict || PenLimits.isNested()) {
                throw endless;
            }
            return new Sheet().write(FAILED);
        }
    }

    /** Returns the format that content goes by, for a piece that differs between formats. */
    StyleLookup choose() {
        madeChoice = true;
        return content;
    }

    /** Returns a text in some tokens and roles, as a link unless the URL is "". */
    StyledText styled(StyledText text, String words, String url, boolean formatted) {
        Decoration parts = Decoration.of(content.dye(words));
        Dye dye = (Dye) parts.on(styles.dye(words));
        // A user's function takes plain text as a string, as in a layout.
        Object argument = text.spans().isEmpty() || parts.format() != null ? text.toString() : text;
        StyledText dyed = parts.runsUserCode() ? guarded(() -> dye.text(argument), FAILED) : dye.text(text);
        StyledText label = RoleRef.isAmong(dyed.spans()) ? guarded(() -> roles.paint(dyed), FAILED) : dyed;
        if (!url.isEmpty() && !url.equals(label.toString()) && !(formatted && printsLinkTo(url))) {
            label = label.append(StyledText.of(" <" + url + ">"));
        }
        if (!formatted) {
            return StyledText.of(label.toString());
        }
        return url.isEmpty() ? label : Canvas.over(Style.NONE.withLink(url), label);
    }

    // Only the printer knows whether it links: it may be a user's own, and HTML refuses some schemes.
    private boolean printsLinkTo(String url) {
        return !printer.change(Style.NONE, PROBE.withLink(url)).equals(printer.change(Style.NONE, PROBE));
    }

    <T> T guarded(Supplier<T> userCode, T onFailure) {
        try {
            return PenLimits.whilePrinting(userCode);
        } catch (RuntimeException failure) {
            if (strict || failure instanceof PenLimits.TooDeep) {
                throw failure;
            }
            return onFailure;
        }
    }
}
