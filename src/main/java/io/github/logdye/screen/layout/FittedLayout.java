package io.github.logdye.screen.layout;

import io.github.logdye.Theme;
import io.github.logdye.highlight.internal.TokenScanner;
import io.github.logdye.highlight.internal.message.MessageStyler;
import io.github.logdye.internal.Decoration;
import io.github.logdye.owner.Ownership;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.Cells;
import io.github.logdye.text.internal.TextBuffer;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays events out for a screen: time, level and logger in columns, the message wrapped in a straight column after them,
 * and the stack trace below. An event's layout depends on the width and on that event alone. Thread-safe.
 */
public final class FittedLayout {
    /** The width for output that is to be searched: nothing is wrapped or shortened. */
    public static final int UNWRAPPED = 0;

    private static final int FRACTION_FROM_WIDTH = 100;
    private static final int THREAD_COLUMN_FROM_WIDTH = 160;
    private static final int THREAD_CELLS = 14;
    private static final int NARROWEST_LOGGER = 8;
    private static final int WIDEST_LOGGER = 30;
    private static final int NARROWEST_MESSAGE = 24;

    private final LabelCache labels;
    private final TraceLayout traces;
    private final int levelCells;
    private final Label lineEnd;

    /**
     * Takes the theme as its output format sees it.
     *
     * @param messages styles the messages of exceptions
     * @param charset the output's, which may lack the layout's symbols
     */
    public FittedLayout(Theme theme, Ownership ownership, MessageStyler messages, Charset charset, TraceForm form) {
        Glyphs glyphs = Glyphs.in(charset);
        traces = new TraceLayout(theme, ownership, messages, glyphs, form);
        int affixes = 0;
        for (String level : List.of("level.trace", "level.debug", "level.info", "level.warn", "level.error")) {
            Decoration decoration = Decoration.of(theme.dye(level));
            affixes = Math.max(affixes, cellsOf(decoration.prefix()) + cellsOf(decoration.suffix()));
        }
        levelCells = "ERROR".length() + affixes;
        labels = new LabelCache(
                new ShortNames(glyphs.ellipsis()), theme.dye("punctuation").style(), levelCells);
        Canvas separator = new Canvas();
        separator.append(System.lineSeparator());
        lineEnd = new Label(separator, true);
    }

    /** The logger's column makes up for an affix whose width is not known ahead. */
    private static int cellsOf(Decoration.@Nullable Part affix) {
        return affix instanceof Decoration.Fixed fixed ? Cells.width(String.valueOf(fixed.value())) : 0;
    }

    /** Appends an event's rows, with their last line end and without its trace, to a canvas that is at the start of a line. */
    public void event(EventParts parts, int width, Canvas canvas) {
        if (width == UNWRAPPED) {
            appendUnwrapped(parts, canvas);
        } else {
            appendFitted(parts, width, canvas);
        }
        lineEnd.appendTo(canvas, parts);
    }

    /** Appends a trace, given as plain, cleaned text with no indentation added to its messages. Each row gets a line end. */
    public void trace(String trace, int width, Canvas canvas, TokenScanner scanner) {
        traces.append(trace, width == UNWRAPPED ? MessageBlock.UNLIMITED : width, canvas, scanner);
    }

    /**
     * Wraps the text of another pattern that ends a canvas, from the start of the line that its message starts on. Rows
     * continue under the message, unless that starts too far right. The ranges from {@code firstRange} on move along.
     */
    public void wrap(Canvas canvas, int messageStart, int firstRange, int width) {
        int lineStart = canvas.text().lastIndexOf('\n', 0, messageStart) + 1;
        int column = Cells.width(canvas.text(), lineStart, messageStart);
        int hang = column < MessageBlock.LEAST_INDENT || column > width / 2 ? MessageBlock.SMALL_INDENT : column;
        new MessageBlock(0, hang, width).layOut(canvas, lineStart, firstRange);
    }

    private void appendFitted(EventParts parts, int width, Canvas canvas) {
        TextBuffer text = canvas.text();
        int levelColumn = appendTime(parts, width >= FRACTION_FROM_WIDTH, canvas);
        int loggerColumn = levelColumn + levelCells + 1;
        int threadCells = width >= THREAD_COLUMN_FROM_WIDTH ? THREAD_CELLS + 1 : 0;
        int wanted = Math.min(width / 6 + 2, WIDEST_LOGGER);
        int allowed = width * 2 / 5 - 1 - threadCells - 1 - loggerColumn;
        int threadColumn = loggerColumn + Math.max(NARROWEST_LOGGER, Math.min(wanted, allowed)) + 1;
        Label origin = labels.levelAndLogger(parts, threadColumn - levelColumn, canvas);
        origin.appendTo(canvas, parts);
        int column = levelColumn + origin.cells();

        Label thread = labels.thread(parts, canvas);
        if (thread.cells() < threadCells) {
            thread.appendTo(canvas, parts);
            column = pad(text, column + thread.cells(), threadColumn + threadCells);
        } else if (threadCells > 0) {
            column = pad(text, column, threadColumn + threadCells);
        }

        int hang = width - column < NARROWEST_MESSAGE ? MessageBlock.SMALL_INDENT : column;
        column = appendMessage(parts, new MessageBlock(column, hang, width), canvas);
        if (thread.cells() > 0 && thread.cells() >= threadCells) {
            // At the right edge the threads form a column of their own, and leave the ends of the messages clear.
            int indent = Math.max(MessageBlock.LEAST_INDENT, width - thread.cells());
            if (column >= indent) {
                lineEnd.appendTo(canvas, parts);
                column = 0;
            }
            text.appendSpaces(indent - column);
            thread.appendTo(canvas, parts);
        }
    }

    /** Returns the level's column. */
    private static int appendTime(EventParts parts, boolean withFraction, Canvas canvas) {
        TextBuffer text = canvas.text();
        int start = text.length();
        int firstRange = canvas.ranges().size();
        parts.time(canvas);
        int colon = withFraction ? -1 : text.indexOf(':', start, text.length());
        int point = colon + ":mm:ss".length();
        if (colon >= 0 && point < text.length() && (text.charAt(point) == '.' || text.charAt(point) == ',')) {
            int end = point + 1;
            while (end < text.length() && Character.isDigit(text.charAt(end))) {
                end++;
            }
            if (end == text.length()) {
                canvas.cut(point, firstRange);
            } else {
                canvas.replace(point, end, "", firstRange);
            }
        }
        int usualCells = withFraction ? "HH:mm:ss.SSS".length() : "HH:mm:ss".length();
        return pad(text, Cells.width(text, start, text.length()), usualCells + 1);
    }

    /** Adds at least one space, and returns the column after the last. */
    static int pad(TextBuffer text, int column, int nextColumn) {
        int spaces = Math.max(1, nextColumn - column);
        text.appendSpaces(spaces);
        return column + spaces;
    }

    private static int appendMessage(EventParts parts, MessageBlock block, Canvas canvas) {
        int start = canvas.length();
        int firstRange = canvas.ranges().size();
        parts.message(canvas);
        trimEnd(canvas, start, firstRange);
        int messageEnd = canvas.length();
        int messageRanges = canvas.ranges().size();
        TextBuffer text = canvas.text();
        boolean endsWithTable = start < messageEnd
                && MessageBlock.isBorder(text.charAt(messageEnd - 1))
                && text.indexOf('\n', start, messageEnd) >= 0;
        int detailsStart = endsWithTable ? text.append(System.lineSeparator()).length() : endWord(text, start);
        parts.details(canvas);
        if (canvas.length() == detailsStart) {
            canvas.truncate(messageEnd, messageRanges);
        }
        return block.layOut(canvas, start, firstRange);
    }

    private static void trimEnd(Canvas canvas, int start, int firstRange) {
        TextBuffer text = canvas.text();
        int end = text.length();
        while (end > start && text.charAt(end - 1) <= ' ' && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        if (end < text.length()) {
            canvas.cut(end, firstRange);
        }
    }

    private void appendUnwrapped(EventParts parts, Canvas canvas) {
        TextBuffer text = canvas.text();
        int lineStart = text.length();
        int lineRanges = canvas.ranges().size();
        parts.time(canvas);
        int start = endWord(text, lineStart);
        parts.level(canvas);
        pad(text, Cells.width(text, start, text.length()), levelCells + 1);
        start = text.length();
        int firstRange = canvas.ranges().size();
        parts.thread(canvas);
        labels.addBrackets(canvas, start, firstRange);
        start = endWord(text, start);
        parts.logger(canvas);
        endWord(text, start);
        appendMessage(parts, new MessageBlock(0, MessageBlock.SMALL_INDENT, MessageBlock.UNLIMITED), canvas);
        trimEnd(canvas, lineStart, lineRanges);
    }

    /** Adds a space if there is text from an index on, and returns the new length. */
    private static int endWord(TextBuffer text, int start) {
        return text.appendSpaces(start < text.length() ? 1 : 0).length();
    }
}
