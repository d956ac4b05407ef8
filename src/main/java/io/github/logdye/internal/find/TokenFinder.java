package io.github.logdye.internal.find;

import java.util.List;

/**
 * Finds one kind of token. It has no state, and takes time in proportion to what it reads; where it fails, it must not
 * read the same long stretch again from the next word.
 */
abstract class TokenFinder {
    /** The places at which this finder is worth asking. It is asked nowhere else. */
    final List<Cue> cues;

    TokenFinder(Cue... cues) {
        this.cues = List.of(cues);
    }

    /**
     * Adds the tokens that start at a word or a punctuation mark, if any do.
     *
     * @param text the scanner's own copy, as {@link ScanText} describes it. Within quotes, it ends at the closing one.
     * @param wordEnd the end of the word, with all that dots and hyphens join to it, or of the mark
     * @return where scanning goes on, or {@link ScanText#NO_MATCH} to let the next finder try
     */
    abstract int find(char[] text, int start, int wordEnd, Tokens tokens);
}
