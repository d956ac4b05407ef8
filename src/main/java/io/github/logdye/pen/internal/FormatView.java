package io.github.logdye.pen.internal;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.Decoration;
import io.github.logdye.internal.Roles;
import io.github.logdye.pen.internal.Piece.Alternatives;
import io.github.logdye.pen.internal.Piece.EitherOrder;
import io.github.logdye.pen.internal.Piece.FromTheme;
import io.github.logdye.pen.internal.Piece.Raw;
import io.github.logdye.pen.internal.Piece.Text;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one kind of output makes of a pen's pieces: which alternative, which theme entries, and how a link shows. */
public final class FormatView {
    static final String TEXT = "text";

    private static final String ANSI = "ansi";
    private static final Style PROBE = Style.NONE.with(Modifier.BOLD);

    // What a function would have written stays out, since it may be there to hide a value.
    private static final String FAILED = "[failed]";
    private static final Content FAILED_CONTENT = Content.EMPTY.plus(new Text(StyledText.of(FAILED), "", "", true));

    private final Theme theme;
    private final Set<String> customStyles;
    private final Printer printer;
    private final String format;
    private final boolean strict;
    private final StyleLookup styles;

    /** Set where the text is that of one format and the styles are a terminal's. */
    private final @Nullable StyleLookup terminalStyles;

    private FormatView(Theme theme, Set<String> customStyles, Printer printer, boolean strict, boolean forLog) {
        this.theme = theme;
        this.customStyles = customStyles;
        this.printer = printer;
        this.format = Roles.normal(printer.format());
        this.strict = strict;
        this.styles = new StyleLookup(theme, customStyles, format, strict);
        this.terminalStyles = forLog ? new StyleLookup(theme, customStyles, ANSI, strict) : null;
    }

    /** For printing: every mistake is thrown. The custom styles' names serve its advice. */
    public static FormatView printing(Theme theme, Set<String> customStyles, Printer printer) {
        return new FormatView(theme, customStyles, printer, true, false);
    }

    /** For logging: the text of the plain format in the styles of a terminal. */
    public static FormatView logging(Theme theme, Set<String> customStyles) {
        return new FormatView(theme, customStyles, Printer.plain(), true, true);
    }

    /** For measuring and {@code toString()}, which may run before the theme is complete, or inside a logger. */
    public FormatView forgiving() {
        return new FormatView(theme, customStyles, printer, false, terminalStyles != null);
    }

    Content choose(Alternatives choice, int level) {
        return terminalsIfSame(choice.in(ANSI), choice.in(format), level);
    }

    /**
     * Decides which of two arguments is the style. It is the first, unless only the second can be one. If neither can,
     * the error names the first. A preset role counts least, since {@code ("success", "green")} means a green word.
     */
    Text choose(EitherOrder either) {
        String first = either.styleFirst().styles();
        String second = either.textFirst().styles();
        boolean firstGivesWay = !styles.knows(first) || (styles.namesPreset(first) && !styles.namesPreset(second));
        boolean textFirst = firstGivesWay && styles.knows(second);
        return textFirst ? either.textFirst() : either.styleFirst();
    }

    /** The layout runs within the limits too, since what the lambda writes may hold the same lambda again. */
    void write(FromTheme piece, int level, Consumer<Content> layout) {
        try {
            PenLimits.whileWriting("a themed lambda", () -> {
                PenLimits.checkDepth(level + 1);
                Content own = written(piece, styles, level);
                Content terminal = terminalStyles == null ? own : written(piece, terminalStyles, level);
                layout.accept(terminalsIfSame(terminal, own, level));
            });
        } catch (PenLimits.TooDeep e) {
            if (strict || PenLimits.isNested()) {
                throw e;
            }
            layout.accept(FAILED_CONTENT);
        }
    }

    private Content written(FromTheme piece, StyleLookup lookup, int level) {
        return guarded(level, () -> piece.content().apply(lookup.theme()), FAILED_CONTENT);
    }

    private Content terminalsIfSame(Content terminal, Content own, int level) {
        return terminalStyles != null && terminal != own && isSameText(terminal, own, level) ? terminal : own;
    }

    // What follows must also start at the same place, which it does not after lines and after a block of those lines.
    private boolean isSameText(Content one, Content other, int level) {
        FormatView plain = new FormatView(theme, customStyles, printer, false, false);
        Text follower = new Text(StyledText.of("|"), "", "", true);
        Sheet sheet = PenLayout.of(one.plus(follower), plain, level);
        Sheet otherSheet = PenLayout.of(other.plus(follower), plain, level);
        return sheet.width() == otherSheet.width() && sheet.print(printer).equals(otherSheet.print(printer));
    }

    /** Returns null if the piece is for another format. */
    @Nullable
    String content(Raw raw, int level) {
        return raw.format().equals(format)
                ? guarded(level, () -> String.valueOf(raw.content().get()), FAILED)
                : null;
    }

    StyledText text(Text piece, int level) {
        StyledText label = dyed(piece.text(), styles.dye(piece.styles()), level);
        if (terminalStyles != null) {
            Dye dye = terminalStyles.dye(piece.styles());
            StyledText shown = dyed(piece.text(), dye, level);
            label = shown.toString().equals(label.toString()) ? shown : StyledText.of(label.toString(), dye.style());
        }
        String url = piece.url();
        if (!piece.formatted()) {
            return StyledText.of(spelledOut(label, url).toString());
        }
        if (url.isEmpty()) {
            return label;
        }
        return Dye.of().with(Style.NONE.withLink(url)).text(printsLinkTo(url) ? label : spelledOut(label, url));
    }

    // Asking the printer covers a user's own, and the schemes that HTML will not link to.
    private boolean printsLinkTo(String url) {
        return !printer.change(Style.NONE, PROBE.withLink(url)).equals(printer.change(Style.NONE, PROBE));
    }

    private static StyledText spelledOut(StyledText label, String url) {
        return url.isEmpty() || url.equals(label.toString()) ? label : label.append(StyledText.of(" <" + url + ">"));
    }

    private StyledText dyed(StyledText text, Dye dye, int level) {
        Decoration decoration = Decoration.of(dye);
        if (decoration.runsUserCode()) {
            Object argument = text.ranges().isEmpty() || decoration.format() != null ? text.toString() : text;
            return guarded(level, () -> dye.text(argument), StyledText.of(FAILED));
        }
        return decoration.isNone() && dye.style().isNone() ? text : dye.text(text);
    }

    private <T> T guarded(int level, Supplier<T> userCode, T onFailure) {
        try {
            return PenLimits.whilePrinting(level, userCode);
        } catch (RuntimeException e) {
            // A runaway is unwound to its start, or each level would try again.
            if (strict || (e instanceof PenLimits.TooDeep && PenLimits.isNested())) {
                throw e;
            }
            return onFailure;
        }
    }
}
