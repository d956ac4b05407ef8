package io.github.logdye.highlight;

import io.github.logdye.Dye;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One thing that a markup does to its ranges. */
sealed interface MarkupPart {
    /** Tags are written unescaped around each stretch of a range. Other text is written once, at its start and end. */
    record Hooks(Markup.Hook open, Markup.Hook close, boolean areTags) implements MarkupPart {}

    /** A dye chosen for each range; null leaves it as it is. */
    record Dyed(Function<Range, @Nullable Dye> dye) implements MarkupPart {}

    /** Roles and tokens for the pipeline's theme to resolve, or null for the style that each range's data names. */
    record Themed(@Nullable String words) implements MarkupPart {}
}
