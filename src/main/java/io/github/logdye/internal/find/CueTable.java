package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.NO_MATCH;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cues of all finders, with a bit for each, in one table for each part of a cue. A few look-ups and no branch tell
 * which finders to ask at a word, however many there are. The tables are static, so that the JIT knows their sizes.
 */
final class CueTable {
    private static final long[] BY_FIRST = new long[256];
    private static final long[] BY_SECOND = new long[256];
    private static final long[] BY_LAST = new long[256];
    private static final long[] BY_JOINER = new long[256];
    private static final long[] BY_NEXT = new long[256];
    private static final long[] BY_AFTER_NEXT = new long[256];
    private static final long[] BY_LENGTH = new long[Cue.LONGEST + 1];

    private static final TokenFinder[] FINDER_OF_CUE = new TokenFinder[Long.SIZE];
    /** For each cue, the cues of the finders after its own. */
    private static final long[] LATER_CUES = new long[Long.SIZE];

    static {
        long[][] tables = {BY_FIRST, BY_SECOND, BY_LAST, BY_JOINER, BY_NEXT, BY_AFTER_NEXT};
        long[] allowingAny = new long[tables.length];
        checkRoom(Finders.IN_ORDER);
        int count = 0;
        for (TokenFinder finder : Finders.IN_ORDER) {
            List<Cue> cues = finder.cues;
            int last = count + cues.size() - 1;
            for (Cue cue : cues) {
                FINDER_OF_CUE[count] = finder;
                LATER_CUES[count] = -2L << last;
                add(cue, 1L << count++, tables, allowingAny);
            }
        }
        for (int part = 0; part < tables.length; part++) {
            for (int c = 0; c < tables[part].length; c++) {
                tables[part][c] |= allowingAny[part];
            }
        }
    }

    private CueTable() {}

    /** Each cue takes one bit of a long. A second long would double the look-ups at every word. */
    static void checkRoom(List<TokenFinder> finders) {
        int count = 0;
        TokenFinder largest = finders.get(0);
        for (TokenFinder finder : finders) {
            count += finder.cues.size();
            largest = finder.cues.size() > largest.cues.size() ? finder : largest;
        }
        if (count > Long.SIZE) {
            throw new IllegalStateException("The finders have " + count + " cues, and CueTable holds " + Long.SIZE
                    + ". Replace two cues of one finder by one that allows the characters of both: the finder is then"
                    + " asked more often, and its find method must refuse what it did not see before. "
                    + largest.getClass().getSimpleName() + " has the most.");
        }
    }

    private static void add(Cue cue, long bit, long[][] tables, long[] allowingAny) {
        @Nullable String[] parts = {cue.first(), cue.second(), cue.last(), cue.joiner(), cue.next(), cue.afterNext()};
        for (int part = 0; part < parts.length; part++) {
            String allowed = parts[part];
            if (allowed == null) {
                allowingAny[part] |= bit;
                continue;
            }
            for (int i = 0; i < allowed.length(); i++) {
                tables[part][allowed.charAt(i)] |= bit;
            }
        }
        for (int length = cue.shortest(); length <= cue.longest(); length++) {
            BY_LENGTH[length] |= bit;
        }
    }

    /** Tells whether a character starts no cue, and is not the zero after the text. */
    static boolean isPassedOver(char first) {
        return BY_FIRST[first & 0xff] == 0 && first != 0;
    }

    /** Returns the cues that a word or mark fits, as bits. */
    static long cuesAt(char[] text, int start, int end, int joiner) {
        return BY_FIRST[text[start] & 0xff]
                & BY_SECOND[text[start + 1] & 0xff]
                & BY_LAST[text[end - 1] & 0xff]
                & BY_JOINER[joiner & 0xff]
                & BY_NEXT[text[end] & 0xff]
                & BY_AFTER_NEXT[text[end + 1] & 0xff]
                & BY_LENGTH[Math.min(end - start, Cue.LONGEST)];
    }

    /** Asks the finders of some cues in turn until one matches, and returns where scanning goes on. */
    static int ask(long cues, char[] text, int start, int wordEnd, Tokens tokens) {
        for (long left = cues; left != 0; ) {
            int cue = Long.numberOfTrailingZeros(left);
            int end = FINDER_OF_CUE[cue].find(text, start, wordEnd, tokens);
            if (end != NO_MATCH) {
                // Going back into the word would take quadratic time.
                return Math.max(end, wordEnd);
            }
            left &= LATER_CUES[cue];
        }
        return wordEnd;
    }
}
