package io.github.logdye.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 40;
    private static final int SHORTEST_COMPLETED = 5;
    private static final int LONGEST_QUOTED = 200;

    private Spelling() {}

    /** Returns the candidate that takes the fewest edits; of equals, the first. */
    public static String nearest(String word, Collection<String> candidates) {
        String nearest = "";
        int fewest = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            int edits = edits(word, candidate);
            if (edits < fewest) {
                fewest = edits;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Returns the nearest candidate if a slip of the hand explains the difference, else null. */
    public static @Nullable String likely(String word, Collection<String> candidates) {
        int allowed = word.length() < 3 ? 0 : word.length() < 8 ? 1 : 2;
        List<String> close = new ArrayList<>();
        for (String candidate : candidates) {
            boolean mayBeClose = !candidate.isEmpty() && Math.abs(candidate.length() - word.length()) <= allowed;
            if (mayBeClose && edits(word, candidate) <= (candidate.length() < 3 ? 0 : allowed)) {
                close.add(candidate);
            }
        }
        return close.isEmpty() ? null : nearest(word, close);
    }

    /** Returns the first candidate that a word of some length is the start of, or null. */
    public static @Nullable String completed(String word, Collection<String> candidates) {
        for (String candidate : candidates) {
            if (word.length() >= SHORTEST_COMPLETED && candidate.startsWith(word)) {
                return candidate;
            }
        }
        return null;
    }

    /** Quotes a user's text for a message: cut short, and with no control character in it. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTED); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                quoted.append("\\x").append(Character.forDigit(c >> 4, 16)).append(Character.forDigit(c & 15, 16));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append(text.length() > LONGEST_QUOTED ? "...\"" : "\"").toString();
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String word, String candidate) {
        String from = comparable(word);
        String to = comparable(candidate);
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }

    private static String comparable(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
