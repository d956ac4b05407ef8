package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ArgumentPlaces.UNKNOWN;

/**
 * Places pieces of known text, with unknown text between them, in a message. A piece's place is certain when matching
 * from the left and matching from the right agree on it.
 */
final class Alignment {
    /** Searching for a long piece in text that resembles it takes quadratic time. */
    private static final int LONG_PIECE = 512;

    private static final long MOST_COMPARISONS = 10_000_000;

    private Alignment() {}

    /** Writes where each piece starts, or {@link ArgumentPlaces#UNKNOWN}; false if the message does not fit them. */
    static boolean place(String[] pieces, String message, int[] places) {
        int last = pieces.length - 1;
        int latest = message.length() - pieces[last].length();
        if (!message.startsWith(pieces[0]) || !message.endsWith(pieces[last]) || isCostly(pieces, message)) {
            return false;
        }
        places[0] = 0;
        for (int i = 1; i <= last; i++) {
            int from = places[i - 1] + pieces[i - 1].length();
            places[i] = i == last ? latest : message.indexOf(pieces[i], from);
            if (places[i] < from) {
                return false;
            }
        }
        for (int i = last - 1; i > 0; i--) {
            latest = message.lastIndexOf(pieces[i], latest - pieces[i].length());
            places[i] = places[i] == latest ? latest : UNKNOWN;
        }
        return last > 0 || latest == 0;
    }

    // Only the pieces between the first and the last are searched for, and only through the unknown text.
    private static boolean isCostly(String[] pieces, String message) {
        long unknown = message.length();
        int longest = 0;
        for (int i = 0; i < pieces.length; i++) {
            unknown -= pieces[i].length();
            longest = i == 0 || i == pieces.length - 1 ? longest : Math.max(longest, pieces[i].length());
        }
        return longest > LONG_PIECE && longest * unknown > MOST_COMPARISONS;
    }
}
