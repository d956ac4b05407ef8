package io.github.logdye.logback.internal.pattern;

import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.logback.internal.pattern.PatternSyntax.Leaf;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** What takes the place of a pattern that cannot be used: its time, level, logger and message, if it plainly shows them. */
final class FallbackPattern {
    /** A group or a colour word hides nothing, unless it has a maximum width. Any other word may. */
    private static final String HIDES_NOTHING = "%-?\\d*(" + String.join("|", ColorWords.NAMES) + ")?";

    private FallbackPattern() {}

    static String of(List<Leaf> leaves) {
        StringJoiner pattern = new StringJoiner(" ", "", "%n%nopex").setEmptyValue("[pattern failed]%n%nopex");
        for (EventPart part : List.of(EventPart.TIME, EventPart.LEVEL, EventPart.LOGGER, EventPart.MESSAGE)) {
            List<Leaf> named = leaves.stream()
                    .filter(leaf -> EventPart.named(leaf.name()) == part)
                    .toList();
            Optional<Leaf> plain =
                    named.stream().filter(FallbackPattern::isPlain).findFirst();
            if (plain.isPresent() || (part == EventPart.MESSAGE && !named.isEmpty())) {
                pattern.add(plain.map(Leaf::text).orElse(Decoration.WITHHELD));
            }
        }
        return pattern.toString();
    }

    private static boolean isPlain(Leaf leaf) {
        return leaf.within().stream().allMatch(composite -> composite.matches(HIDES_NOTHING));
    }
}
