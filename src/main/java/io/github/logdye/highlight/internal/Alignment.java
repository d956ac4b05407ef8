package io.github.logdye.highlight.internal;

import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A template as pieces of known text with unknown arguments between them. A piece's place in the message is certain
 * when matching from the left and matching from the right agree on it.
 */
final class Alignment {
    /** Searching for a long piece in text that resembles it takes quadratic time. */
    private static final int LONG_PIECE = 512;

    private static final long MOST_COMPARISONS = 10_000_000;

    private static final int GAP = -1;

    private final List<String> pieces = new ArrayList<>();
    private final List<Argument> arguments = new ArrayList<>();

    /** An argument at an offset within a piece, or, with length {@link #GAP}, between that piece and the next. */
    private record Argument(int piece, int offset, int length) {}

    Alignment(Template template, @Nullable Object[] values, boolean trustValues) {
        StringBuilder piece = new StringBuilder(template.literal(0));
        for (int i = 0; i < template.shownArguments(); i++) {
            add(trustValues ? knownText(values[i]) : null, piece);
            piece.append(template.literal(i + 1));
        }
        pieces.add(piece.toString());
    }

    private void add(@Nullable String known, StringBuilder piece) {
        arguments.add(new Argument(pieces.size(), piece.length(), known == null ? GAP : known.length()));
        if (known == null) {
            pieces.add(piece.toString());
            piece.setLength(0);
        } else {
            piece.append(known);
        }
    }

    /** Returns the text of a value that cannot change and runs none of the user's code, or null. */
    static @Nullable String knownText(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        return value instanceof Integer || value instanceof Long || value instanceof StyledText
                ? value.toString()
                : null;
    }

    /** Writes the start and end of each certain argument; false if the message does not fit the template. */
    boolean align(String message, int[] bounds) {
        int last = pieces.size() - 1;
        int[] earliest = new int[last + 1];
        int[] latest = new int[last + 1];
        latest[last] = message.length() - pieces.get(last).length();
        if (!message.startsWith(pieces.get(0)) || !message.endsWith(pieces.get(last)) || isCostly(message)) {
            return false;
        }
        for (int i = 1; i <= last; i++) {
            int from = earliest[i - 1] + pieces.get(i - 1).length();
            earliest[i] = i == last ? latest[last] : message.indexOf(pieces.get(i), from);
            if (earliest[i] < from) {
                return false;
            }
        }
        for (int i = last - 1; i > 0; i--) {
            latest[i] = message.lastIndexOf(
                    pieces.get(i), latest[i + 1] - pieces.get(i).length());
        }
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            int piece = argument.piece();
            boolean isGap = argument.length() == GAP;
            if (earliest[piece] == latest[piece] && (!isGap || earliest[piece + 1] == latest[piece + 1])) {
                bounds[2 * i] = earliest[piece] + argument.offset();
                bounds[2 * i + 1] = isGap ? earliest[piece + 1] : bounds[2 * i] + argument.length();
            }
        }
        return latest[0] == 0;
    }

    // Only the pieces between the first and the last are searched for, and only through the unknown text.
    private boolean isCostly(String message) {
        long unknown = message.length();
        int longest = 0;
        for (int i = 0; i < pieces.size(); i++) {
            unknown -= pieces.get(i).length();
            longest = i == 0 || i == pieces.size() - 1
                    ? longest
                    : Math.max(longest, pieces.get(i).length());
        }
        return longest > LONG_PIECE && longest * unknown > MOST_COMPARISONS;
    }
}
