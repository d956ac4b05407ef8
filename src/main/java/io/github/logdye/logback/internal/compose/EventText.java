package io.github.logdye.logback.internal.compose;

import io.github.logdye.internal.find.ArgumentLocator;
import io.github.logdye.internal.find.TokenScanner;
import io.github.logdye.internal.print.BytePrinter;
import io.github.logdye.internal.print.Printed;
import io.github.logdye.internal.print.Splices;
import io.github.logdye.internal.read.LogCursor;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.EscapeMode;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.text.RoleRanges;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.logback.internal.status.Failures;
import io.github.logdye.logback.internal.status.Warnings;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * The text and ranges of one event, which its fields add to. A logged value is cleaned as it is added, unless a word such
 * as {@code %replace} is to change it: then it stays raw, as under Logback, until that word is done. One thread uses it
 * at a time.
 */
public final class EventText {
    private final Canvas canvas = new Canvas();
    private final Splices splices = new Splices();
    private final Postponed postponed = new Postponed();
    private final BytePrinter printer;
    private final Failures failures;
    private final LoggedText lines;
    private final RoleLooks looks;
    private final Warnings warnings;
    private @Nullable TokenScanner scanner;
    private @Nullable ArgumentLocator locator;
    private @Nullable LogCursor cursor;
    private @Nullable LoggedRoles roles;
    private LoggedText values;
    private int failureCount;
    private int missingTexts;

    /** How many ranges are open. Nothing is spliced under one. */
    private int depth;
    /** How many words are waiting to change the text. */
    private int transforms;

    /** The depth of the outermost field whose format function is yet to read the text, or 0. */
    private int formatDepth;

    private boolean widthsCountChars;
    private boolean rehearsal;

    /** The looks and the warnings are for text that names a role. */
    public EventText(BytePrinter printer, LoggedText values, Failures failures, RoleLooks looks, Warnings warnings) {
        this.looks = looks;
        this.warnings = warnings;
        this.printer = printer;
        this.failures = failures;
        this.values = values;
        this.lines = new LoggedText(Newlines.KEEP, values.escapes());
    }

    public Canvas canvas() {
        return canvas;
    }

    public BytePrinter printer() {
        return printer;
    }

    public TokenScanner scanner() {
        if (scanner == null) {
            scanner = new TokenScanner();
        }
        return scanner;
    }

    public LoggedRoles roles() {
        if (roles == null) {
            roles = new LoggedRoles(looks, warnings, this);
        }
        return roles;
    }

    public LogCursor cursor() {
        if (cursor == null) {
            cursor = new LogCursor();
        }
        return cursor;
    }

    public ArgumentLocator locator() {
        if (locator == null) {
            locator = new ArgumentLocator();
        }
        return locator;
    }

    /** Prints the event, without its styles if anything failed. */
    public void print() {
        if (failureCount > 0) {
            printer.dropStyles();
            canvas.ranges().truncate(0);
            splices.dropStyles(printer);
        }
        printer.print(canvas, splices);
    }

    /** Prints the canvas and empties it, between two fields that no other holds. The printer must not be HTML's. */
    public void printSoFar() {
        printer.print(canvas, splices);
        truncate(0, 0);
    }

    /** Gets ready for the next event. */
    public void clear() {
        printer.clear();
        truncate(0, 0);
        failureCount = 0;
    }

    /** Starts a range that lies under all that is added before {@link #close}. */
    public int open() {
        depth++;
        return canvas.begin();
    }

    public void close(int range, Style style) {
        depth--;
        canvas.end(range, style);
    }

    public int depth() {
        return depth;
    }

    /** Drops all but the first characters and ranges. */
    public void truncate(int length, int rangeCount) {
        canvas.truncate(length, rangeCount);
        splices.truncate(length);
        postponed.truncate(rangeCount);
        if (roles != null) {
            roles.truncate(rangeCount);
        }
    }

    /** Forgets a field that failed halfway. */
    public void rollBack(int length, int rangeCount, int depthBefore) {
        truncate(length, rangeCount);
        depth = depthBefore;
        formatDepth = formatDepth > depth ? 0 : formatDepth;
    }

    /** Adds text of the pattern's own, whose control characters stay. */
    public void literal(String text, Style style) {
        int start = canvas.length();
        canvas.append(text, style);
        keepControls(start, false);
    }

    /** Changes what becomes of the line ends in the values that follow. */
    public void cleanValuesAs(LoggedText cleaning) {
        values = cleaning;
    }

    /** Adds a logged value. */
    public void value(String text) {
        int start = canvas.length();
        canvas.append(text);
        endValue(start, canvas.ranges().size(), LoggedText.INDENT);
    }

    /** Takes the end of the canvas for a logged value. The ranges from {@code firstRange} on are its own. */
    public void endValue(int start, int firstRange, String indent) {
        end(values, start, firstRange, indent);
    }

    /** Does the same for logged text whose line ends are layout, as in a stack trace. */
    public void endLines(int start, int firstRange) {
        keepControls(start, true);
        end(lines, start, firstRange, "");
    }

    private void end(LoggedText cleaning, int start, int firstRange, String indent) {
        if (!isRaw()) {
            cleaning.clean(canvas, start, firstRange, indent);
        } else if (!canvas.text().isPrintableAscii()) {
            postponed.value(start, cleaning.newlines() != Newlines.KEEP, canvas);
        }
    }

    /** Exempts from the later cleaning the control characters that end raw text: all of them, or only line ends. */
    private void keepControls(int start, boolean lineEndsOnly) {
        TextBuffer text = canvas.text();
        for (int i = isRaw() ? text.indexOfControl(start, text.length()) : -1;
                i >= 0;
                i = text.indexOfControl(i + 1, text.length())) {
            if (!lineEndsOnly || Controls.lineEndLength(text, i, text.length()) > 0) {
                keepControl(i, text.charAt(i));
            }
        }
    }

    /** Exempts one control character in raw text from the cleaning. An escape never is, since it could style the rest. */
    public void keepControl(int index, char control) {
        if (control != Escapes.ESC) {
            postponed.ownControl(index, control, canvas);
        }
    }

    /** Adds what a format function returned. Its styles are the theme's own, but it may quote a value. */
    void formatted(Object text) {
        int start = canvas.length();
        int firstRange = canvas.ranges().size();
        RoleRanges open = text instanceof StyledText styled ? RoleRanges.of(styled) : null;
        if (text instanceof StyledText styled && open == null) {
            canvas.append(styled);
        } else {
            canvas.append(text.toString());
        }
        if (open != null) {
            roles().add(open, start);
        }
        end(keepsEscapes() ? lines : LoggedText.KEEPING_LINES, start, firstRange, "");
    }

    /** Notes that the field that was just opened has a format function, which must not see the affixes of roles. */
    void beginFormat() {
        formatDepth = formatDepth == 0 ? depth : formatDepth;
    }

    void endFormat(int firstRange) {
        formatDepth = formatDepth == depth ? 0 : formatDepth;
        finishRoles(firstRange);
    }

    /** Gives the roles in the ranges from one on their affixes, unless a mask is yet to read the text. */
    public void finishRoles(int firstRange) {
        if (roles != null && formatDepth == 0 && !isRaw()) {
            roles.insertAffixes(firstRange);
        }
    }

    /** Tells whether the line ends in a logged value are written as they are. */
    public boolean keepsLineEnds() {
        return values.newlines() == Newlines.KEEP;
    }

    /** Tells whether logged escape sequences are written as they are, so that no style may fall within one. */
    boolean keepsEscapes() {
        return values.escapes() == EscapeMode.RAW;
    }

    /** Adds text that was printed ahead. The text must not be {@link #isRaw raw}. */
    public void add(Printed printed) {
        if (depth == 0) {
            splices.append(printed, canvas);
        } else {
            printed.appendTo(canvas);
        }
    }

    /** Adds markup, unless a range is open, whose tags it would cross, or the text is yet to change. */
    public void markup(Printed markup) {
        if (depth == 0 && !isRaw()) {
            splices.append(markup, canvas);
        }
    }

    /** Tells whether a word is waiting to change the text. */
    public boolean isRaw() {
        return transforms > 0;
    }

    /** Tells whether widths count chars and not cells, so that a regex sees just what it would under Logback. */
    public boolean widthsCountChars() {
        return widthsCountChars;
    }

    public void setWidthsCountChars(boolean chars) {
        widthsCountChars = chars;
    }

    /** Keeps what is added raw, until {@link #endTransform}. */
    public void beginTransform() {
        transforms++;
    }

    /** After the outermost word, cleans and finishes what it has left on the canvas. */
    public void endTransform(int start, int firstRange) {
        if (--transforms == 0) {
            try {
                postponed.run(start, firstRange, values, this);
                finishRoles(firstRange);
            } finally {
                postponed.clear();
            }
        }
    }

    /** Finishes a field now, or as soon as its text is final. */
    public void whenFinal(int range, Finishing finishing) {
        if (isRaw()) {
            postponed.later(range, finishing);
        } else {
            finishing.finish(range, range, this);
        }
    }

    /** In a rehearsal the text only shows where the styles go, so none of the user's code runs. */
    public boolean isRehearsal() {
        return rehearsal;
    }

    public void setRehearsal(boolean on) {
        rehearsal = on;
    }

    /** Unlinks the ranges of a text that was cut or rewritten, since a link would still hold what is gone. */
    public void dropLinks(int firstRange) {
        canvas.ranges().dropLinks(firstRange);
    }

    /** Returns the column of the output in which a place on the canvas will stand. */
    int columnOf(int index) {
        String before = printer.shownText() + splices.textBefore(index, canvas);
        return Cells.width(before, before.lastIndexOf('\n') + 1, before.length());
    }

    /** Notes that something failed, which costs this event its style. Only its first failure is reported. */
    public void fail(String culprit, Throwable failure) {
        if (failureCount++ == 0) {
            failures.report(culprit, failure);
        }
    }

    public void fail(String culprit, String reason) {
        if (failureCount++ == 0) {
            failures.report(culprit, reason);
        }
    }

    /** Notes that a word gave no text, without which a mask around it may miss its secret. */
    public void textIsMissing() {
        missingTexts++;
    }

    public int missingTexts() {
        return missingTexts;
    }

    int failureCount() {
        return failureCount;
    }
}
