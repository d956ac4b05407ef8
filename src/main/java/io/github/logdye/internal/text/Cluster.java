package io.github.logdye.internal.text;

import static io.github.logdye.internal.text.UnicodeTable.CONJUNCT_EXTEND;
import static io.github.logdye.internal.text.UnicodeTable.CONJUNCT_LINKER;
import static io.github.logdye.internal.text.UnicodeTable.CONSONANT;
import static io.github.logdye.internal.text.UnicodeTable.CONTROL;
import static io.github.logdye.internal.text.UnicodeTable.EMOJI;
import static io.github.logdye.internal.text.UnicodeTable.EXTEND;
import static io.github.logdye.internal.text.UnicodeTable.KIND;
import static io.github.logdye.internal.text.UnicodeTable.L;
import static io.github.logdye.internal.text.UnicodeTable.LV;
import static io.github.logdye.internal.text.UnicodeTable.LVT;
import static io.github.logdye.internal.text.UnicodeTable.PICTOGRAPH;
import static io.github.logdye.internal.text.UnicodeTable.PREPEND;
import static io.github.logdye.internal.text.UnicodeTable.REGIONAL_INDICATOR;
import static io.github.logdye.internal.text.UnicodeTable.SPACING_MARK;
import static io.github.logdye.internal.text.UnicodeTable.T;
import static io.github.logdye.internal.text.UnicodeTable.V;
import static io.github.logdye.internal.text.UnicodeTable.WIDE;
import static io.github.logdye.internal.text.UnicodeTable.ZERO_WIDTH;
import static io.github.logdye.internal.text.UnicodeTable.ZWJ;

/**
 * Measures one extended grapheme cluster in a single forward pass. GB numbers are the rules of Unicode's UAX #29;
 * CR and LF stay apart here. The result is a {@code long} that holds end and width, so that nothing is allocated.
 */
final class Cluster {
    private static final int EMOJI_SELECTOR = 0xFE0F;
    private static final int KEYCAP = 0x20E3;
    private static final int HALFWIDTH_VOICED_MARK = 0xFF9E;
    private static final int HALFWIDTH_SEMI_VOICED_MARK = 0xFF9F;

    private Cluster() {}

    static int end(long cluster) {
        return (int) (cluster >>> 2);
    }

    static int width(long cluster) {
        return (int) cluster & 3;
    }

    /** The cluster that starts at {@code start}, which must be less than {@code end}. */
    static long at(CharSequence text, int start, int end) {
        int codePoint = codePointAt(text, start, end);
        int index = start + Character.charCount(codePoint);
        if (codePoint < 0x80 && (index == end || text.charAt(index) < 0x80)) {
            return pack(index, 1);
        }
        int previous = UnicodeTable.properties(codePoint);
        int width = widthAlone(previous);
        boolean afterLinker = false;
        boolean afterPictograph = false;
        boolean halfFlag = false;
        while (index < end) {
            int before = previous & KIND;
            boolean awaitsPictograph = afterPictograph && before == ZWJ;
            afterPictograph = before == PICTOGRAPH || (afterPictograph && before == EXTEND);
            afterLinker = (previous & CONJUNCT_LINKER) != 0 || (afterLinker && (previous & CONJUNCT_EXTEND) != 0);
            halfFlag = before == REGIONAL_INDICATOR && !halfFlag;

            codePoint = codePointAt(text, index, end);
            int next = UnicodeTable.properties(codePoint);
            int after = next & KIND;
            boolean joinsEmoji = awaitsPictograph && after == PICTOGRAPH; // GB11
            boolean joinsConjunct = afterLinker && after == CONSONANT; // GB9c
            boolean completesFlag = halfFlag && after == REGIONAL_INDICATOR; // GB12, GB13
            if (!(joinsEmoji || joinsConjunct || completesFlag || alwaysJoined(before, after))) {
                break;
            }
            width = joinsEmoji || widens(previous, codePoint, width) ? 2 : Math.max(width, widthAlone(next));
            previous = next;
            index += Character.charCount(codePoint);
        }
        return pack(index, width);
    }

    /** The rules that need only the two neighbours. */
    private static boolean alwaysJoined(int before, int after) {
        if (before == CONTROL || after == CONTROL) { // GB4, GB5
            return false;
        }
        if (after == EXTEND || after == ZWJ || after == SPACING_MARK || before == PREPEND) { // GB9, GB9a, GB9b
            return true;
        }
        return switch (before) {
            case L -> after == L || after == V || after == LV || after == LVT; // GB6
            case LV, V -> after == V || after == T; // GB7
            case LVT, T -> after == T; // GB8
            default -> false;
        };
    }

    private static boolean widens(int previous, int codePoint, int widthSoFar) {
        return switch (codePoint) {
            case EMOJI_SELECTOR, KEYCAP -> (previous & EMOJI) != 0;
            // These extend a halfwidth kana, yet terminals draw them in a cell of their own.
            case HALFWIDTH_VOICED_MARK, HALFWIDTH_SEMI_VOICED_MARK -> widthSoFar > 0;
            default -> false;
        };
    }

    private static int widthAlone(int properties) {
        if ((properties & ZERO_WIDTH) != 0) {
            return 0;
        }
        return (properties & WIDE) != 0 ? 2 : 1;
    }

    /** Unlike {@link Character#codePointAt(CharSequence, int)}, this never reads past {@code end}. */
    private static int codePointAt(CharSequence text, int index, int end) {
        char first = text.charAt(index);
        if (Character.isHighSurrogate(first) && index + 1 < end) {
            char second = text.charAt(index + 1);
            if (Character.isLowSurrogate(second)) {
                return Character.toCodePoint(first, second);
            }
        }
        return first;
    }

    private static long pack(int end, int width) {
        return ((long) end << 2) | width;
    }
}
