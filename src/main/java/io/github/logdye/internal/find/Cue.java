package io.github.logdye.internal.find;

import org.jspecify.annotations.Nullable;

/**
 * The outline of a word, or of one punctuation mark, at which a token may start. Each part lists the characters that it
 * allows, or is null for any.
 *
 * @param second the character after the first, even if the word has ended
 * @param joiner the last dot, hyphen or the like within the word
 * @param next the character after the word
 * @param afterNext the character after that
 */
record Cue(
        String first,
        @Nullable String second,
        @Nullable String last,
        @Nullable String joiner,
        @Nullable String next,
        @Nullable String afterNext,
        int shortest,
        int longest) {
    static final String DIGITS = "0123456789";
    static final String HEX_DIGITS = DIGITS + "abcdefABCDEF";
    static final String SMALL_LETTERS = "abcdefghijklmnopqrstuvwxyz";
    static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** All that starts a word and is no digit. The last stands for the letters outside ASCII. */
    static final String LETTERS = SMALL_LETTERS + CAPITALS + "_" + ScanText.OTHER_LETTER;

    /** This length stands for all greater ones too. */
    static final int LONGEST = 63;

    /** The joiner of a word that has one part. */
    static final char UNJOINED = ' ';

    /** Added to the joiner of a word that has three parts or more. */
    static final int JOINED_AGAIN = 0x80;

    static Cue startingWith(String first) {
        return new Cue(first, null, null, null, null, null, 1, LONGEST);
    }

    /** Returns the outline of one word, which is given in lower case and may come in any. */
    static Cue word(String word) {
        return startingWith(eitherCase(word.charAt(0)))
                .then(eitherCase(word.charAt(1)))
                .endingIn(eitherCase(word.charAt(word.length() - 1)))
                .ofLength(word.length(), word.length());
    }

    private static String eitherCase(char small) {
        return new String(new char[] {small, Character.toUpperCase(small)});
    }

    Cue then(String characters) {
        return new Cue(first, characters, last, joiner, next, afterNext, shortest, longest);
    }

    Cue endingIn(String characters) {
        return new Cue(first, second, characters, joiner, next, afterNext, shortest, longest);
    }

    /** Allows words of two parts or more, and of one if the characters have {@link #UNJOINED}. */
    Cue joinedBy(String characters) {
        return withJoiner(characters + joinedAgain(characters));
    }

    /** Allows words of three parts or more. */
    Cue joinedTwiceBy(String characters) {
        return withJoiner(joinedAgain(characters));
    }

    Cue unjoined() {
        return withJoiner(String.valueOf(UNJOINED));
    }

    private Cue withJoiner(String characters) {
        return new Cue(first, second, last, characters, next, afterNext, shortest, longest);
    }

    private static String joinedAgain(String joiners) {
        char[] again = joiners.toCharArray();
        for (int i = 0; i < again.length; i++) {
            again[i] = (char) (again[i] | JOINED_AGAIN);
        }
        return new String(again);
    }

    Cue followedBy(String characters) {
        return new Cue(first, second, last, joiner, characters, afterNext, shortest, longest);
    }

    Cue followedBy(String characters, String thenCharacters) {
        return new Cue(first, second, last, joiner, characters, thenCharacters, shortest, longest);
    }

    Cue ofLength(int least, int most) {
        return new Cue(first, second, last, joiner, next, afterNext, least, most);
    }

    Cue atLeast(int length) {
        return ofLength(length, LONGEST);
    }
}
