package io.github.logdye.cli;

import io.github.logdye.Theme;
import io.github.logdye.cli.read.FieldNames;
import io.github.logdye.cli.view.TimeBound;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.read.Severity;
import io.github.logdye.internal.terminal.Choices;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.FitMode;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.trace.StackTraces;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. A bad one is refused with an example of a good one. */
final class OptionValues {
    /** The names in a value that has commas between them. */
    record NameList(List<String> names) {}

    /** The parts of an event that {@code --field} can name, each with its key. */
    record PartKeys(Map<FieldNames.Use, String> keys) {}

    /** A number of terminal cells, or {@link TerminalWidth#AUTO}. */
    record WidthInCells(int cells) {}

    /** Returns null, or throws IllegalArgumentException, for a bad value. */
    private interface ValueParser<T> {
        @Nullable
        T parse(String text);
    }

    private static final List<String> PARTS = List.of("time", "level", "logger", "thread", "message", "trace");

    private OptionValues() {}

    static void registerWith(CommandLine command) {
        register(command, Severity.class, "trace, debug, info, warn or error", text -> Severity.named(text.strip()));
        registerChoice(command, ColorMode.class, "one of " + Choices.list(ColorMode.values()));
        registerChoice(command, FitMode.class, "auto, always or never");
        registerChoice(command, StackTraces.class, "auto, full or compact");
        register(command, Charset.class, "a name such as windows-1252", Charset::forName);
        register(
                command,
                Integer.class,
                "a number such as 5",
                text -> text.matches("\\d{1,6}") ? Integer.valueOf(text) : null);
        register(
                command,
                WidthInCells.class,
                TerminalWidth.CHOICES,
                text -> TerminalWidth.parse(text) < 0 ? null : new WidthInCells(TerminalWidth.parse(text)));
        register(command, NameList.class, "a list such as a,b", OptionValues::names);
        register(
                command,
                PartKeys.class,
                "PART=KEY, as in time=when,message=text, where a part is one of " + String.join(", ", PARTS),
                OptionValues::partKeys);
        register(
                command,
                TimeBound.class,
                "a time such as 09:55, '2026-05-04 09:55', 2026-05-04T09:55:00Z or 15m",
                text -> TimeBound.parse(text.strip(), ZonedDateTime.now(ZoneId.systemDefault())));
        command.registerConverter(Pattern.class, OptionValues::regex);
        command.registerConverter(Theme.class, OptionValues::theme);
    }

    private static <T extends Enum<T>> void registerChoice(CommandLine command, Class<T> type, String choices) {
        register(command, type, choices, text -> Choices.parse(type.getEnumConstants(), text));
    }

    private static <T> void register(CommandLine command, Class<T> type, String choices, ValueParser<T> parser) {
        command.registerConverter(type, text -> {
            try {
                T value = parser.parse(text);
                if (value != null) {
                    return value;
                }
            } catch (IllegalArgumentException bad) {
                // Its own message would give no example.
            }
            throw new TypeConversionException("takes " + choices + ", not " + Spelling.quote(text));
        });
    }

    private static @Nullable NameList names(String text) {
        List<String> names = Stream.of(text.split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return names.isEmpty() ? null : new NameList(names);
    }

    private static @Nullable PartKeys partKeys(String text) {
        Map<FieldNames.Use, String> keys = new EnumMap<>(FieldNames.Use.class);
        for (String pair : text.split(",", -1)) {
            String[] sides = pair.strip().split("\\s*=\\s*", 2);
            if (sides.length < 2 || sides[1].isEmpty() || !PARTS.contains(sides[0])) {
                return null;
            }
            keys.put(FieldNames.Use.valueOf(sides[0].toUpperCase(Locale.ROOT)), sides[1]);
        }
        return new PartKeys(keys);
    }

    private static Pattern regex(String text) {
        String lead = "takes a regex such as '(?i)timeout|refused', ";
        try {
            if (text.isEmpty()) {
                throw new TypeConversionException(lead + "not an empty one");
            }
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            int position = Math.max(1, Math.min(e.getIndex() + 1, text.length()));
            throw new TypeConversionException(lead + "but " + Spelling.quote(text) + " has a mistake at position "
                    + position + ": " + e.getDescription());
        }
    }

    private static Theme theme(String text) {
        try {
            if (text.isBlank()) {
                throw new TypeConversionException("takes a name such as dark, or a file");
            }
            return Theme.of(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException("cannot be used: " + e.getMessage());
        }
    }
}
