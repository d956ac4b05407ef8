package io.github.logdye.internal.terminal;

import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads a setting whose values are an enum's constants, each spelt as its {@code toString()} in lower case. */
public final class Choices {
    private Choices() {}

    /** Returns the constant with this spelling, ignoring case and outer spaces, or null if there is none. */
    public static <T extends Enum<T>> @Nullable T parse(T[] choices, String text) {
        for (T choice : choices) {
            if (choice.toString().equalsIgnoreCase(text.strip())) {
                return choice;
            }
        }
        return null;
    }

    public static String spelling(Enum<?> choice) {
        return choice.toString().toLowerCase(Locale.ROOT);
    }

    /** Lists the spellings, for a message. */
    public static String list(Enum<?>[] choices) {
        StringJoiner all = new StringJoiner(", ");
        for (Enum<?> choice : choices) {
            all.add(spelling(choice));
        }
        return all.toString();
    }
}
