package io.github.logdye.pen;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.SystemLogWarnings;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.internal.theme.ThemeRoles.Look;
import io.github.logdye.pen.Piece.Alternatives;
import io.github.logdye.pen.Piece.EitherOrder;
import io.github.logdye.pen.Piece.FromTheme;
import io.github.logdye.pen.Piece.Raw;
import io.github.logdye.pen.Piece.Text;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Resolves a pen's pieces for one output format: it picks the alternative, applies the theme and spells links. */
public final class FormatView {
    static final String TEXT = "text";

    private static final String ANSI = "ansi";
    private static final Consumer<String> WARNINGS = new SystemLogWarnings();
    private static final Style PROBE = Style.NONE.with(Modifier.BOLD);

    // Stands in where a user's function throws. The original text is not shown, since the function may be a mask.
    private static final String FAILED = "[failed]";
    private static final Content FAILED_CONTENT = Content.EMPTY.plus(new Text(StyledText.of(FAILED), "", "", true));

    private final Theme theme;
    private final Set<String> customStyles;
    private final Printer printer;
    private final String format;
    private final boolean strict;
    private final StyleLookup styles;

    /** The styles of the {@code ansi} format, which a logged pen lays over its plain text. Null when printing. */
    private final @Nullable StyleLookup terminalStyles;

    private @Nullable ThemeRoles roles;

    private FormatView(Theme theme, Set<String> customStyles, Printer printer, boolean strict, boolean forLog) {
        this.theme = theme;
        this.customStyles = customStyles;
        this.printer = printer;
        this.format = Roles.normal(printer.format());
        this.strict = strict;
        this.styles = new StyleLookup(theme, customStyles, format, strict);
        this.terminalStyles = forLog ? new StyleLookup(theme, customStyles, ANSI, strict) : null;
    }

    /** For printing, where a mistake throws. The names of the custom styles are used to suggest one in the message. */
    public static FormatView printing(Theme theme, Set<String> customStyles, Printer printer) {
        return new FormatView(theme, customStyles, printer, true, false);
    }

    /** For logging, where files and terminals share one text: that of the plain format, with a terminal's styles. */
    public static FormatView logging(Theme theme, Set<String> customStyles) {
        return new FormatView(theme, customStyles, Printer.plain(), true, true);
    }

    /** Returns a view that never throws, for measuring and {@code toString()}. They may run before the theme is set. */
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

    /** Runs a themed lambda and lays out its result. The depth limit covers both, since the result may hold the lambda. */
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

    /** When logging, takes the terminal's content for its styles, provided that its text is that of the plain format. */
    private Content terminalsIfSame(Content terminal, Content own, int level) {
        return terminalStyles != null && terminal != own && isSameText(terminal, own, level) ? terminal : own;
    }

    // Two contents can print alike and still leave the cursor in different places, as lines and a block of the same
    // lines do. Printing a mark after each shows that.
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
        label = withRolesFilledIn(label, level);
        String url = piece.url();
        if (!piece.formatted()) {
            return StyledText.of(spelledOut(label, url).toString());
        }
        if (url.isEmpty()) {
            return label;
        }
        return Dye.of().with(Style.NONE.withLink(url)).text(printsLinkTo(url) ? label : spelledOut(label, url));
    }

    private StyledText withRolesFilledIn(StyledText text, int level) {
        return !RoleRef.isAmong(text.spans()) ? text : guarded(level, () -> roles().paint(text), StyledText.of(FAILED));
    }

    private ThemeRoles roles() {
        if (roles == null) {
            Theme shown = (terminalStyles != null ? terminalStyles : styles).theme();
            roles = new ThemeRoles(
                    role -> new Look(
                            shown.dye(role).style(),
                            Decoration.of(styles.theme().dye(role))),
                    theme::roles,
                    WARNINGS);
        }
        return roles;
    }

    // Only the printer knows whether it links: it may be a user's own, and HTML refuses some schemes.
    private boolean printsLinkTo(String url) {
        return !printer.change(Style.NONE, PROBE.withLink(url)).equals(printer.change(Style.NONE, PROBE));
    }

    private static StyledText spelledOut(StyledText label, String url) {
        return url.isEmpty() || url.equals(label.toString()) ? label : label.append(StyledText.of(" <" + url + ">"));
    }

    private StyledText dyed(StyledText text, Dye dye, int level) {
        Decoration decoration = Decoration.of(dye);
        if (decoration.runsUserCode()) {
            boolean isPlain = !RoleRef.isAmong(text.spans()) && text.ranges().isEmpty();
            Object argument = isPlain || decoration.format() != null ? text.toString() : text;
            return guarded(level, () -> dye.text(argument), StyledText.of(FAILED));
        }
        return decoration.isNone() && dye.style().isNone() ? text : dye.text(text);
    }

    private <T> T guarded(int level, Supplier<T> userCode, T onFailure) {
        try {
            return PenLimits.whilePrinting(level, userCode);
        } catch (RuntimeException e) {
            // Endless recursion is caught at the outermost call only. Caught further in, it would start again at each
            // level.
            if (strict || (e instanceof PenLimits.TooDeep && PenLimits.isNested())) {
                throw e;
            }
            return onFailure;
        }
    }
}
