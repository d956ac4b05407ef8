package io.github.logdye.pen;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.print.Printer;
import io.github.logdye.text.StyledText;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Composes styled text in lines, indentation and blocks, and prints it in any format. A mutable builder for one thread.
 *
 * <pre>{@code
 * Pen pen = Pen.create().text("Total", "bold").sp()
 *         .block(Pen.create().text("a").nl().text("b", "red"));
 * pen.print(Printer.html());
 * log.info("{}", pen.toStyledText());
 * }</pre>
 *
 * <p>A pen that is added to another is copied as it is at that moment; a lambda writes to an {@link #emptyCopy()}.
 * Passed as a value, as to {@link #text}, it becomes its {@link #toStyledText()}, which later themes no longer change.
 * Roles are looked up in the theme of the pen that is printed, when it is printed. Nesting beyond 500 levels, or more
 * than 100 million characters, is refused with an {@link IllegalStateException}.
 */
public final class Pen extends Shorthands {
    private PenSettings settings;
    private Content content = Content.EMPTY;
    private int indentation;

    private Pen(PenSettings settings) {
        this.settings = settings;
    }

    /** Returns an empty pen with the theme {@code default}, which indents by 2. */
    public static Pen create() {
        return new Pen(PenSettings.DEFAULT);
    }

    /** Returns an empty pen with this one's indentation width, theme, custom styles and plugins, in constant time. */
    public Pen emptyCopy() {
        return new Pen(settings);
    }

    /**
     * Writes text, which may hold line ends. A {@link StyledText}, or a string with colour codes, keeps its styles.
     *
     * @param styles style tokens and theme roles, each layered over those before it, or the name of one custom style.
     *     They are checked by {@link #print} and {@link #toStyledText}, since a theme may still be installed.
     */
    @Override
    public Pen text(@Nullable Object content, String... styles) {
        if (styles.length == 1 && settings.styles().containsKey(Roles.normal(styles[0]))) {
            return style(styles[0], new Object[] {content});
        }
        return write(Pieces.text(Pieces.styled(content), styles));
    }

    /** Writes a value with a dye's style, affixes and format function. */
    public Pen text(@Nullable Object content, Dye dye) {
        return write(Pieces.text(dye.text(new Object[] {content instanceof Pen pen ? pen.toStyledText() : content})));
    }

    /**
     * Writes a link: OSC 8 on a terminal, an anchor in HTML, and {@code label <url>} wherever the printer would not
     * link to this URL. HTML links to http, https and mailto only.
     */
    public Pen link(@Nullable Object label, String url, String... styles) {
        return write(Pieces.link(Pieces.styled(label), url, styles));
    }

    /** Writes a number of spaces. */
    public Pen sp(int count) {
        return write(Pieces.repeated(" ", count));
    }

    /** Starts a number of new lines. */
    public Pen nl(int count) {
        return write(Pieces.repeated("\n", count));
    }

    /** Sets the number of spaces that {@link #indent()} writes for each level from now on. */
    public Pen indentationWidth(int width) {
        PenLimits.checkNotNegative("The indentation width", width);
        settings = settings.withIndentationWidth(width);
        return this;
    }

    /** Raises the level of indentation. Only {@link #indent()} writes it. */
    public Pen indentLines() {
        indentation++;
        return this;
    }

    /** Lowers the level of indentation, down to none. */
    public Pen outdentLines() {
        indentation = Math.max(0, indentation - 1);
        return this;
    }

    /** Writes the current indentation. */
    public Pen indent() {
        return write(Pieces.repeated(" ", (long) indentation * settings.indentationWidth()));
    }

    /** Writes another pen's content: its first line continues this line, and its others start at the left edge. */
    public Pen append(Pen other) {
        return write(other.content);
    }

    /** Writes another pen's content as a rectangle: all its lines start here, and what follows goes to its right. */
    public Pen block(Pen other) {
        return write(Content.block(Content.EMPTY, other.content));
    }

    /** Appends another pen's content where the text ends, which is inside the last block if this pen ends with one. */
    public Pen amend(Pen other) {
        content = content.amended(other.content);
        return this;
    }

    /**
     * Puts a prefix before each line written so far. The prefixes and those lines become two blocks, side by side,
     * so lines that are {@linkplain #amend amended} later get the prefix too.
     *
     * @throws IllegalArgumentException if the prefix has more than one line
     */
    public Pen prependLinesWith(Pen prefix) {
        if (prefix.isMultiline()) {
            throw new IllegalArgumentException(
                    "A prefix for each line must be one line itself, but is " + Spelling.quote(prefix.toString()));
        }
        if (!prefix.isEmpty()) {
            content = Content.block(prefix.content, content);
        }
        return this;
    }

    /** Writes the table that a lambda fills in. Like a block it is a rectangle, and what follows goes to its right. */
    public Pen table(Consumer<Table> filler) {
        Table table = new Table();
        PenLimits.nest("a table", () -> filler.accept(table));
        return write(table.content());
    }

    /**
     * Writes what depends on the theme, such as text in a colour that is one of its properties. The lambda runs at each
     * printing, with an empty pen and the theme as the printer's format sees it.
     */
    public Pen themed(BiConsumer<Pen, Theme> writer) {
        Objects.requireNonNull(writer, "writer");
        PenSettings now = settings;
        return write(Pieces.themed(theme -> {
            Pen pen = new Pen(now.withTheme(theme));
            writer.accept(pen, theme);
            return pen.content;
        }));
    }

    /** Writes an alternative for each format, and one for all the rest. The lambdas run now; printing picks one. */
    public Pen alt(Map<String, Consumer<Pen>> writers, Consumer<Pen> fallback) {
        Map<String, Content> byFormat = new HashMap<>();
        writers.forEach((format, writer) -> byFormat.put(Roles.normal(format), written(writer).content));
        return write(Pieces.alternatives(byFormat, written(fallback).content));
    }

    /** Writes raw output that takes the given room, and is made anew at each printing. */
    public Pen raw(String format, Size size, Supplier<String> output) {
        return write(Pieces.raw(Roles.normal(format), size, Objects.requireNonNull(output, "output")));
    }

    /**
     * Defines a custom style for this pen and its later copies, in place of any of the same name in any letter case.
     */
    public Pen addStyle(String name, CustomStyle style) {
        settings = settings.withStyle(name, Objects.requireNonNull(style, "style"));
        return this;
    }

    /**
     * Calls a custom style. Any other name is read as tokens and roles, or {@code "text"} for none, and the arguments
     * are written in it, joined with a space.
     *
     * @throws IllegalArgumentException if there is neither a custom style of that name nor anything to write
     */
    public Pen style(String name, @Nullable Object... arguments) {
        // Java passes a lone null as the array itself.
        @Nullable Object[] values = arguments == null ? new Object[1] : arguments.clone();
        CustomStyle custom = settings.styles().get(Roles.normal(name));
        if (custom == null && values.length == 0) {
            String meant = Spelling.likely(name, settings.styles().keySet());
            String hint = meant == null ? "pass the text after the style" : "did you mean \"" + meant + "\"?";
            throw new IllegalArgumentException(
                    "There is no custom style " + Spelling.quote(name) + ", and no text to write in it: " + hint);
        }
        if (custom == null) {
            return write(Pieces.text(Pieces.joined(values), Pieces.isNoStyle(name) ? "" : name));
        }
        List<@Nullable Object> list = Arrays.<@Nullable Object>asList(values);
        PenLimits.nest("the custom style \"" + name + "\"", () -> custom.write(this, list));
        return this;
    }

    /**
     * Installs a plugin, unless it or one of the same name is installed.
     *
     * @throws IllegalStateException naming the dependencies that are not installed
     */
    public Pen use(Plugin plugin) {
        PenSettings before = settings;
        if (!before.has(plugin)) {
            settings = before.withPlugin(plugin);
            try {
                PenLimits.nest("a plugin", () -> plugin.installInto(this));
            } catch (RuntimeException e) {
                settings = before;
                throw e;
            }
        }
        return this;
    }

    /** Lays a theme over this pen's. It applies to all the text, whether written before or after. */
    public Pen installTheme(Theme theme) {
        settings = settings.withTheme(settings.theme().with(theme));
        return this;
    }

    /** Lays a theme over this pen's for one format, such as {@code ansi} or {@code html}. */
    public Pen installTheme(String format, Theme theme) {
        settings = settings.withTheme(settings.theme().withVariant(format, theme));
        return this;
    }

    /** Lays a theme over this pen's for each of some formats. */
    public Pen installTheme(Collection<String> formats, Theme theme) {
        formats.forEach(format -> installTheme(format, theme));
        return this;
    }

    /** Returns this pen's theme, with the entries of every format. */
    public Theme theme() {
        return settings.theme();
    }

    /** Returns this pen's theme as one format sees it. */
    public Theme theme(String format) {
        return settings.theme().in(format);
    }

    /** Returns a new pen with the same text and layout, and no style or link. Raw output stays. */
    public Pen removeFormatting() {
        return emptyCopy().write(content.withoutFormatting());
    }

    /** Returns the size of the plain text. An empty pen is 0 wide and 1 high. */
    public Size size() {
        return size(Printer.plain());
    }

    /** Returns the size in a printer's format, where links, alternatives and affixes may differ. */
    public Size size(Printer printer) {
        Sheet sheet = Printing.sheetOf(content, settings, printer, false);
        return new Size(sheet.width(), sheet.height());
    }

    /** Tells whether nothing has been written. */
    public boolean isEmpty() {
        return content.isEmpty();
    }

    /** Tells whether this pen holds one block and nothing else. */
    public boolean isBlock() {
        return content.isOneBlock();
    }

    /** Tells whether the plain text has more than one line. */
    public boolean isMultiline() {
        return size().height() > 1;
    }

    /** Tells whether nothing has been written on the current line. */
    public boolean isAtStartOfLine() {
        return content.cursor() != Content.Cursor.WITHIN_LINE;
    }

    /**
     * Prints the content with the theme entries, alternatives and raw output of the printer's format.
     *
     * @throws IllegalArgumentException naming a style that is neither a token nor a role
     */
    public String print(Printer printer) {
        return Printing.sheetOf(content, settings, printer, true).read().print(printer::print);
    }

    /**
     * Returns the form to log: the text of {@link #toString()} in the styles that a terminal would show.
     *
     * @throws IllegalArgumentException naming a style that is neither a token nor a role
     */
    public StyledText toStyledText() {
        return Printing.logged(content, settings, true);
    }

    /**
     * Returns the plain text. It passes over unknown styles, and writes {@code [failed]} for a function that throws.
     */
    @Override
    public String toString() {
        Sheet sheet = Printing.sheetOf(content, settings, Printer.plain(), false);
        return sheet.read().print(StyledText::toString);
    }

    /**
     * Lets a dye keep the styles of a pen that it is given.
     *
     * @hidden
     */
    @Override
    @SuppressWarnings("InvalidBlockTag") // Javadoc knows the hidden tag; Error Prone does not.
    protected StyledText styledText() {
        return Printing.logged(content, settings, false);
    }

    Pen styleOrTextFirst(String first, @Nullable Object[] rest) {
        boolean isCustom = settings.styles().containsKey(Roles.normal(first));
        if (!isCustom && rest.length == 1 && rest[0] instanceof Dye dye) {
            return text(first, dye);
        }
        Content either = isCustom ? null : Pieces.inEitherOrder(first, rest);
        return either == null ? style(first, rest) : write(either);
    }

    Content content() {
        return content;
    }

    private Pen write(Content more) {
        content = content.plus(more);
        return this;
    }
}
