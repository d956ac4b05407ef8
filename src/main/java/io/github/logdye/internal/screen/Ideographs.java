package io.github.logdye.internal.screen;

/** Knows where Chinese and Japanese, which have no spaces, may go on to the next row. */
final class Ideographs {
    private static final String NEVER_FIRST = "、。，．・：；？！）］｝」』】〕〉》ー〜～々ゝゞヽヾ％ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ";
    private static final String NEVER_LAST = "（［｛「『【〔〈《￥＄";

    private Ideographs() {}

    /** Takes the first chars of two clusters that follow each other. */
    static boolean mayPart(char before, char after) {
        boolean isBetweenThem = isIdeograph(before)
                ? isIdeograph(after) || Character.isLetterOrDigit(after)
                : isIdeograph(after) && Character.isLetter(before);
        return isBetweenThem && NEVER_FIRST.indexOf(after) < 0 && NEVER_LAST.indexOf(before) < 0;
    }

    /** Korean has spaces, and is left out. The surrogates are those of the two planes of rare ideographs. */
    static boolean isIdeograph(char c) {
        return (c >= 0x3000 && c <= 0x312f)
                || (c >= 0x3400 && c <= 0x9fff)
                || (c >= 0xd840 && c <= 0xd8bf)
                || (c >= 0xf900 && c <= 0xfaff)
                || (c >= 0xff01 && c <= 0xff9f);
    }
}
