package io.github.logdye.logback.internal.pattern;

import io.github.logdye.internal.Words;
import io.github.logdye.logback.internal.pattern.PatternSyntax.Leaf;
import java.util.List;
import java.util.StringJoiner;

/** What takes the place of a pattern that cannot be used: its time, level, logger and message, if it plainly shows them. */
final class FallbackPattern {
    static final List<String> MESSAGE = List.of("m", "msg", "message");
    private static final List<List<String>> FIELDS =
            List.of(List.of("d", "date"), List.of("p", "le", "level"), List.of("c", "lo", "logger"), MESSAGE);

    static final List<String> COLORS = Words.split("""
            black red green yellow blue magenta cyan white gray boldRed boldGreen boldYellow boldBlue boldMagenta boldCyan
            boldWhite highlight clr""");

    private FallbackPattern() {}

    static String of(PatternSyntax syntax) {
        StringJoiner pattern = new StringJoiner(" ", "", "%n%nopex").setEmptyValue("[pattern failed]%n%nopex");
        for (List<String> names : FIELDS) {
            String word = null;
            for (Leaf leaf : syntax.leaves()) {
                if (names.contains(leaf.name()) && isPlain(leaf)) {
                    word = leaf.text();
                    break;
                }
                word = names.contains(leaf.name()) && names.equals(MESSAGE) ? "[withheld]" : word;
            }
            if (word != null) {
                pattern.add(word);
            }
        }
        return pattern.toString();
    }

    /** A group or a colour word around it hides nothing, unless it has a maximum width. Any other word may. */
    private static boolean isPlain(Leaf leaf) {
        for (String composite : leaf.within()) {
            String name = composite.replaceFirst("^%-?\\d*", "");
            if (!name.isEmpty() && !COLORS.contains(name)) {
                return false;
            }
        }
        return true;
    }
}
