package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.pattern.color.HighlightingCompositeConverter;
import ch.qos.logback.core.pattern.color.ForegroundCompositeConverterBase;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Knows the words that only colour their content: Logback's, Spring Boot's {@code %clr}, and {@code %dye}. */
public final class ColorWords {
    /** Logback's and Spring Boot's, for where there is no converter to ask. */
    static final List<String> NAMES = Words.split("""
            black red green yellow blue magenta cyan white gray boldRed boldGreen boldYellow boldBlue boldMagenta boldCyan
            boldWhite highlight clr""");

    private ColorWords() {}

    /**
     * Returns a colour word's dye for a level.
     *
     * @throws IllegalArgumentException if an option is neither a token nor a role
     */
    public static Dye dyeOf(Word word, @Nullable Level level, Theme theme) {
        if (word.kind() == WordKind.DYE) {
            return dyeOf(word.options(), level, theme);
        }
        if (word.converter() instanceof HighlightingCompositeConverter) {
            return switch (level == null ? Level.DEBUG_INT : level.levelInt) {
                case Level.ERROR_INT -> Dye.of().bold().red();
                case Level.WARN_INT -> Dye.of().red();
                case Level.INFO_INT -> Dye.of().blue();
                default -> Dye.of("default");
            };
        }
        if (word.converter() instanceof ForegroundCompositeConverterBase) {
            String name = word.converter().getClass().getSimpleName().replace("CompositeConverter", "");
            return name.startsWith("Bold") ? Dye.of("bold", name.substring("Bold".length())) : Dye.of(name);
        }
        return dyeOf(fromBoot(word.options()), level, theme);
    }

    /** The same after the start, at which a bad option has been reported. */
    public static Dye dyeOrPlain(Word word, @Nullable Level level, Theme theme) {
        try {
            return dyeOf(word, level, theme);
        } catch (IllegalArgumentException reportedAtStart) {
            return Dye.of();
        }
    }

    /** Reads the options of {@code %dye}. With none it is the level's style, without the affixes of the level field. */
    public static Dye dyeOf(List<String> options, @Nullable Level level, Theme theme) {
        return options.isEmpty()
                ? Dye.of().with(theme.dye(roleOf("level", level)).style())
                : theme.resolve(options.toArray(new String[0]));
    }

    public static String roleOf(String family, @Nullable Level level) {
        return level == null ? family : family + "." + level.levelStr.toLowerCase(Locale.ROOT);
    }

    // Boot spells "bg-red-bright" as "bg_bright_red".
    private static List<String> fromBoot(List<String> options) {
        List<String> tokens = new ArrayList<>();
        for (String option : options) {
            String token = option.toLowerCase(Locale.ROOT).replace('_', '-');
            token = token.contains("bright-") ? token.replace("bright-", "") + "-bright" : token;
            tokens.add(token.equals("normal") ? "plain" : token);
        }
        return tokens;
    }
}
