package io.github.logdye.internal.trace;

import static io.github.logdye.internal.trace.PackageNames.isNamePart;

import io.github.logdye.internal.text.Chars;
import java.util.List;

/**
 * One line of text, read as part of a stack trace in the form that Logback and the JDK print. All indexes are the text's.
 *
 * @param kind never {@code SOURCE}. A line that is {@code OTHER} has no indexes.
 * @param start where the line starts, after its indentation
 * @param nameStart where the name starts: a header's exception type, or a frame's class. A header may lack one.
 * @param detailStart where the detail starts: a header's message, or what a frame has in parentheses
 * @param end where the line ends. A frame may have its jar after the detail, and a circular reference has a bracket.
 */
public record TraceLine(
        TracePart kind, int start, int nameStart, int nameEnd, int detailStart, int detailEnd, int end) {

    public static final String CAUSED_BY = "Caused by: ";
    public static final String SUPPRESSED = "Suppressed: ";
    public static final String WRAPPED_BY = "Wrapped by: ";
    public static final String UNCAUGHT = "Exception in thread \"";

    private static final String CIRCULAR = "[CIRCULAR REFERENCE:";
    private static final String REACTOR_ARROW = "⇢ at ";
    private static final List<String> CAPTIONS = List.of(CAUSED_BY, SUPPRESSED, WRAPPED_BY);
    private static final List<String> TYPE_ENDINGS = List.of("Exception", "Error", "Throwable", "Failure", "Fault");

    private static final TraceLine UNRECOGNISED = new TraceLine(TracePart.OTHER, 0, 0, 0, 0, 0, 0);

    /** Reads the line from {@code from} up to {@code end}, which is before its line end. */
    public static TraceLine of(CharSequence text, int from, int end) {
        int start = skipIndent(text, from, end);
        if (has(text, start, end, "at ")) {
            return frame(text, start, start + "at ".length(), end);
        }
        if (has(text, start, end, "*_") || has(text, start, end, "|_")) {
            return reactorFrame(text, start, end);
        }
        if (start > from && endsWithLineNumber(text, start, end) && Chars.indexOf(text, ' ', start, end) < 0) {
            return frame(text, start, start, end);
        }
        if (isNote(text, start, end)) {
            return new TraceLine(TracePart.NOTE, start, start, start, start, start, end);
        }
        int captionEnd = captionEnd(text, start, end);
        boolean isHeader = captionEnd > start || isExceptionType(text, start, typeEnd(text, start, end));
        return isHeader ? header(text, start, captionEnd, end) : UNRECOGNISED;
    }

    /** Reads a line that is known to be a header, such as a trace's first. Its type may have any name, or none. */
    public static TraceLine header(CharSequence text, int from, int end) {
        int start = skipIndent(text, from, end);
        return header(text, start, captionEnd(text, start, end), end);
    }

    /** Tells whether a header starts with a caption, which a line of a message seldom does. */
    public boolean hasCaption() {
        return kind == TracePart.HEADER && nameStart > start;
    }

    private static TraceLine header(CharSequence text, int start, int captionEnd, int end) {
        boolean circular = has(text, captionEnd, end, CIRCULAR);
        int nameStart = circular ? skipIndent(text, captionEnd + CIRCULAR.length(), end) : captionEnd;
        int detailEnd = circular && text.charAt(end - 1) == ']' ? end - 1 : end;
        int nameEnd = typeEnd(text, nameStart, detailEnd);
        int detailStart = nameEnd > nameStart ? Math.min(nameEnd + ": ".length(), detailEnd) : nameStart;
        return new TraceLine(TracePart.HEADER, start, nameStart, nameEnd, detailStart, detailEnd, end);
    }

    private static int captionEnd(CharSequence text, int start, int end) {
        for (int i = 0; i < CAPTIONS.size(); i++) {
            if (has(text, start, end, CAPTIONS.get(i))) {
                return start + CAPTIONS.get(i).length();
            }
        }
        int quote = has(text, start, end, UNCAUGHT) ? Chars.indexOf(text, '"', start + UNCAUGHT.length(), end) : -1;
        return quote >= 0 && has(text, quote, end, "\" ") ? quote + 2 : start;
    }

    /** Returns the end of a class name that is all of the line or has a colon after it, or else {@code start}. */
    private static int typeEnd(CharSequence text, int start, int end) {
        // Most lines are prose, which shows at the first space.
        int space = Chars.indexOf(text, ' ', start, end);
        if (space > start && text.charAt(space - 1) != ':') {
            return start;
        }
        int simpleName = start;
        int at = start;
        for (; at < end && (isNamePart(text.charAt(at)) || text.charAt(at) == '.'); at++) {
            simpleName = text.charAt(at) == '.' ? at + 1 : simpleName;
        }
        boolean ends = at == end || (text.charAt(at) == ':' && (at + 1 == end || text.charAt(at + 1) == ' '));
        return ends && simpleName < at && !Character.isDigit(text.charAt(start)) ? at : start;
    }

    /** The ending may be that of an outer class, as in {@code feign.FeignException$NotFound}. */
    private static boolean isExceptionType(CharSequence text, int start, int end) {
        int dot = Chars.lastIndexOf(text, '.', start, end);
        for (int at = dot + 1; dot > start && at <= end; at++) {
            for (int i = 0; (at == end || text.charAt(at) == '$') && i < TYPE_ENDINGS.size(); i++) {
                int ending = at - TYPE_ENDINGS.get(i).length();
                if (ending > dot && Chars.startsWith(text, TYPE_ENDINGS.get(i), ending)) {
                    return Character.isUpperCase(text.charAt(dot + 1));
                }
            }
        }
        return false;
    }

    /** Reactor names an operator, then the frame that added it. */
    private static TraceLine reactorFrame(CharSequence text, int start, int end) {
        int arrow = Chars.indexOf(text, REACTOR_ARROW.charAt(0), start, end);
        return has(text, arrow, end, REACTOR_ARROW)
                ? frame(text, start, arrow + REACTOR_ARROW.length(), end)
                : UNRECOGNISED;
    }

    /** Reactor and thread dumps list frames with no "at". */
    private static boolean endsWithLineNumber(CharSequence text, int start, int end) {
        int digits = end - 1;
        while (digits > start && Character.isDigit(text.charAt(digits - 1))) {
            digits--;
        }
        return digits > start && digits < end - 1 && text.charAt(end - 1) == ')' && text.charAt(digits - 1) == ':';
    }

    private static TraceLine frame(CharSequence text, int start, int first, int end) {
        int close = Chars.indexOf(text, ')', first, end);
        // A Kotlin method's name may hold spaces and parentheses.
        while (close >= 0 && !endsFrame(text, close + 1, end)) {
            close = Chars.indexOf(text, ')', close + 1, end);
        }
        int open = close < 0 ? -1 : Chars.lastIndexOf(text, '(', first, close);
        int dot = open < 0 || text.charAt(open - 1) == ' ' ? -1 : Chars.lastIndexOf(text, '.', first, open);
        int word = dot <= first ? first : Math.max(first, Chars.lastIndexOf(text, ' ', first, dot) + 1);
        if (dot <= word || (word > first && !namesLoaderOrOperator(text, first, word, dot))) {
            return UNRECOGNISED;
        }
        int slash = Chars.lastIndexOf(text, '/', word, dot);
        // Slashes follow the loader and the module, but one also precedes the address of a hidden class.
        int nameEnd = slash >= 0 && Character.isDigit(text.charAt(slash + 1)) ? slash : dot;
        int nameStart = Math.max(word, Chars.lastIndexOf(text, '/', word, nameEnd) + 1);
        return new TraceLine(TracePart.FRAME, start, nameStart, nameEnd, open + 1, close, end);
    }

    /** A class loader's name may hold spaces, and cats-effect puts an operator before the class: "map @ a.B.c". */
    private static boolean namesLoaderOrOperator(CharSequence text, int first, int lastWord, int dot) {
        int slash = Chars.indexOf(text, '/', lastWord, dot);
        return (slash >= 0 && Chars.indexOf(text, '/', slash + 1, dot) >= 0)
                || (lastWord - first > " @ ".length() && Chars.startsWith(text, " @ ", lastWord - " @ ".length()));
    }

    private static boolean endsFrame(CharSequence text, int at, int end) {
        return has(text, at, end, " ~[") || has(text, at, end, " [") || skipIndent(text, at, end) == end;
    }

    private static boolean isNote(CharSequence text, int start, int end) {
        // Folding counts the rounds of a recursion.
        if (has(text, start, end, "... the ") && has(text, end - " more times".length(), end, " more times")) {
            return true;
        }
        boolean counted = has(text, start, end, "... ");
        int number = counted ? start + "... ".length() : start + 1;
        if (!counted && !has(text, start, end, "[")) {
            return false;
        }
        int at = number;
        while (at < end && Character.isDigit(text.charAt(at))) {
            at++;
        }
        return at > number
                && (counted
                        ? has(text, at, end, " more")
                                || has(text, at, end, " common frame")
                                || has(text, at, end, " library frames")
                                || has(text, at, end, " frame in ")
                                || has(text, at, end, " frames in ")
                                || has(text, at, end, " frames truncated")
                        : has(text, at, end, " skipped]"));
    }

    private static boolean has(CharSequence text, int at, int end, String wanted) {
        return wanted.length() <= end - at && Chars.startsWith(text, wanted, at);
    }

    private static int skipIndent(CharSequence text, int from, int end) {
        int at = from;
        while (at < end && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }
}
