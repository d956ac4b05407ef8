package io.github.logdye.cli;

import io.github.logdye.internal.Words;
import io.github.logdye.internal.terminal.Choices;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;

/** The subcommands, each with its options. An option that takes a value has that value's label after it. */
enum Subcommand {
    VIEW(EventOptions.NAMES + " follow color=MODE width=N fit=MODE"),
    HTML(EventOptions.NAMES),
    STRIP("charset=NAME"),
    COMPLETION("");

    private static final Map<String, String> LETTERS = Map.of("follow", "f", "help", "h");

    private final String optionNames;

    Subcommand(String optionNames) {
        this.optionNames = optionNames;
    }

    /** Returns null for any other word. */
    static @Nullable Subcommand named(String word) {
        return word.equals(word.toLowerCase(Locale.ROOT)) ? Choices.parse(values(), word) : null;
    }

    /** Takes null for {@code logdye} alone. */
    static Options optionsOf(@Nullable Subcommand subcommand) {
        Options options = new Options();
        for (String spelling : Words.split((subcommand == null ? "" : subcommand.optionNames) + " help version")) {
            String[] parts = spelling.split("=", -1);
            Option option = parts[0].length() == 1
                    ? new Option(parts[0], parts.length > 1, null)
                    : new Option(LETTERS.get(parts[0]), parts[0], parts.length > 1, null);
            option.setArgName(parts.length > 1 ? spelling.substring(parts[0].length() + 1) : null);
            options.addOption(option);
        }
        return options;
    }

    /** Returns an option's longest name, with its dashes. */
    static String spelling(Option option) {
        return option.hasLongOpt() ? "--" + option.getLongOpt() : "-" + option.getOpt();
    }
}
