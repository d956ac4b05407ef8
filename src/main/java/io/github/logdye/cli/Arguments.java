package io.github.logdye.cli;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.terminal.Choices;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.jspecify.annotations.Nullable;

/** The arguments of one run. A bad one is refused with an example of a good one. */
final class Arguments {
    /** Says what is wrong with the arguments. */
    static final class Misuse extends RuntimeException {
        private static final long serialVersionUID = 1;

        Misuse(String message) {
            super(message);
        }
    }

    /** Returns null, or throws IllegalArgumentException, for a bad value. */
    interface ValueParser<T> {
        @Nullable
        T parse(String text);
    }

    private final Options options;
    private final CommandLine line;

    Arguments(Options options, List<String> words) {
        this.options = options;
        try {
            line = DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, withValuesJoined(words));
        } catch (MissingArgumentException e) {
            throw new Misuse(Subcommand.spelling(e.getOption()) + " takes "
                    + e.getOption().getArgName());
        } catch (ParseException e) {
            String word = e instanceof UnrecognizedOptionException unknown
                    ? unknown.getOption()
                    : String.valueOf(e.getMessage());
            String meant = Spelling.likely(
                    word.split("=", -1)[0],
                    options.getOptions().stream().map(Subcommand::spelling).toList());
            throw new Misuse(
                    "unknown option " + Spelling.quote(word) + (meant == null ? "" : ": did you mean " + meant + "?"));
        }
    }

    /** A value may look like an option, as a regex may. The parser takes such a one only after an equals sign. */
    private String[] withValuesJoined(List<String> words) {
        List<String> joined = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            Option option = word.startsWith("--") && !joined.contains("--") ? options.getOption(word) : null;
            joined.add(option != null && option.hasArg() && rest.hasNext() ? word + "=" + rest.next() : word);
        }
        return joined.toArray(new String[0]);
    }

    /** Returns the files, with "-" for standard input. */
    List<Path> files() {
        try {
            return line.getArgList().isEmpty()
                    ? List.of(Path.of("-"))
                    : line.getArgList().stream().map(Path::of).toList();
        } catch (InvalidPathException e) {
            throw new Misuse(String.valueOf(e.getMessage()));
        }
    }

    boolean has(String name) {
        return line.hasOption(name);
    }

    boolean hasAnyBut(String name) {
        return Arrays.stream(line.getOptions()).anyMatch(option -> !name.equals(option.getLongOpt()));
    }

    /** Returns the values of an option that may be given any number of times. */
    <T> List<T> all(String name, String choices, ValueParser<T> parser) {
        List<T> values = new ArrayList<>();
        for (String text : Objects.requireNonNullElse(line.getOptionValues(name), new String[0])) {
            T value = null;
            String reason = "";
            try {
                value = parser.parse(text);
            } catch (PatternSyntaxException e) {
                int position = Math.max(1, Math.min(e.getIndex() + 1, text.length()));
                reason = ", which has a mistake at position " + position + ": " + e.getDescription();
            } catch (IllegalArgumentException bad) {
                // Its own message would give no example.
            }
            if (value == null) {
                throw new Misuse(Subcommand.spelling(options.getOption(name)) + " takes " + choices + ", not "
                        + Spelling.quote(text) + reason);
            }
            values.add(value);
        }
        return values;
    }

    /** The same for an option whose last value counts. */
    <T> Optional<T> last(String name, String choices, ValueParser<T> parser) {
        List<T> values = all(name, choices, parser);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }

    <T extends Enum<T>> Optional<T> choice(String name, T[] choices) {
        return last(name, "one of " + Choices.list(choices), text -> Choices.parse(choices, text));
    }

    /** Returns the names in all the values of an option, which have commas between them. */
    List<String> names(String name) {
        List<String> names = new ArrayList<>();
        all(name, "a list such as a,b", Arguments::split).forEach(names::addAll);
        return names;
    }

    private static @Nullable List<String> split(String list) {
        List<String> names = Stream.of(list.split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return names.isEmpty() ? null : names;
    }

    Charset charset() {
        return last("charset", "a name such as windows-1252", Charset::forName).orElse(StandardCharsets.UTF_8);
    }
}
