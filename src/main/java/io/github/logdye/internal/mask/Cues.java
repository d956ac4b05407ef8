package io.github.logdye.internal.mask;

import java.util.List;

/**
 * Finds the places where a secret may be announced. Most texts have few, so this is where the time goes. All cues are
 * matched at once by shift-and: each has a bit for each of its chars, set while the text so far ends in that much of it.
 */
final class Cues {
    private static final String DIGIT = "0123456789";
    private static final String IN_CARD = DIGIT + " -";

    /** Stands for each char beyond Latin-1 that {@link Readings} reads as a sign. */
    private static final char WIDE_SIGN = 0x100;

    /** Each cue lists the chars that may stand at each of its places. */
    private static final List<List<String>> ALL = List.of(
            List.of("=:<\u001b\u0090\u0098\u009b\u009d\u009e\u009f" + WIDE_SIGN),
            List.of("-\"", ">"),
            List.of("\"", "\r"),
            List.of(" \t\n[\"'", "-"),
            List.of(" (", "\"'["),
            // Quoted characters
            List.of("%", "01234567"),
            List.of("\\", "/nrtu"),
            List.of("&", "qal#g", "upt3"),
            // Bearer, Basic and BEGIN; a JWT; the prefixes of well-known tokens; a card's first 14 chars
            List.of("Bb", "EeAa", "AaSsG"),
            List.of("e", "y", "J"),
            List.of("g", "hli", "pousrt"),
            List.of("srx", "ko", "x_-"),
            List.of("A", "KSI", "Iz"),
            List.of(
                    "23456", DIGIT, DIGIT, DIGIT, IN_CARD, DIGIT, DIGIT, DIGIT, DIGIT, IN_CARD, DIGIT, IN_CARD, DIGIT,
                    DIGIT));

    private static final long[] PLACES = new long[WIDE_SIGN + 1];
    private static final long FIRST;
    private static final long LAST;

    static {
        long first = 0;
        long last = 0;
        long bit = 1;
        for (List<String> cue : ALL) {
            first |= bit;
            for (String chars : cue) {
                for (int i = 0; i < chars.length(); i++) {
                    PLACES[chars.charAt(i)] |= bit;
                }
                bit <<= 1;
            }
            last |= bit >> 1;
        }
        FIRST = first;
        LAST = last;
    }

    private final String text;
    private int index;
    private long state;

    Cues(String text) {
        this.text = text;
        state = FIRST & PLACES['\n']; // The text starts a line.
    }

    /** Returns the index of the last char of the next cue, or -1. */
    int next() {
        long matched = state;
        for (int i = index; i < text.length(); i++) {
            char c = text.charAt(i);
            matched = (matched << 1 | FIRST)
                    & (c < WIDE_SIGN ? PLACES[c] : Readings.isWideSign(c) ? PLACES[WIDE_SIGN] : 0);
            if ((matched & LAST) != 0) {
                state = matched;
                index = i + 1;
                return i;
            }
        }
        return -1;
    }

    /** Goes on at an index, if that is further on. */
    void skipTo(int next) {
        if (next > index) {
            index = next;
            state = 0;
        }
    }
}
