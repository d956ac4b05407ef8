package io.github.logdye.cli;

import io.github.logdye.Theme;
import io.github.logdye.cli.Arguments.Misuse;
import io.github.logdye.cli.read.FieldNames;
import io.github.logdye.cli.read.FieldNames.Use;
import io.github.logdye.cli.read.Folders;
import io.github.logdye.cli.read.LogInput;
import io.github.logdye.cli.read.Problems;
import io.github.logdye.cli.read.ReadOptions;
import io.github.logdye.cli.read.Redaction;
import io.github.logdye.cli.view.Filters;
import io.github.logdye.cli.view.TimeBound;
import io.github.logdye.cli.view.ViewOptions;
import io.github.logdye.cli.view.ViewTarget;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.StackTraces;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The arguments that {@code view} and {@code html} share. */
final class EventOptions {
    static final String NAMES =
            "level=LEVEL grep=REGEX exclude=REGEX C=N since=TIME until=TIME merge mask=KEYS hide=KEYS"
                    + " field=PART=KEY stack-traces=MODE app-packages=LIST theme=NAME charset=NAME";

    private static final List<String> PARTS = List.of("time", "level", "logger", "thread", "message", "trace");

    final List<Path> files;
    final List<Path> folders;
    final boolean isMerged;
    final Charset charset;
    private final Arguments arguments;

    EventOptions(Arguments arguments) {
        this.arguments = arguments;
        files = arguments.files();
        folders = files.stream()
                .filter(file -> !file.toString().isEmpty() && Files.isDirectory(file))
                .toList();
        isMerged = arguments.has("merge") || !folders.isEmpty();
        charset = arguments.charset();
    }

    /** Takes the theme that the environment names, if any. */
    ViewOptions viewOptions(@Nullable String otherTheme, Consumer<String> warnings) {
        Optional<Theme> theme = arguments.last("theme", "a name such as dark, or a file", EventOptions::theme);
        return new ViewOptions(
                theme.isPresent() ? theme.get() : Theme.of(Objects.requireNonNullElse(otherTheme, "default"), warnings),
                filters(),
                new Redaction(arguments.names("mask"), arguments.names("hide")),
                arguments.choice("stack-traces", StackTraces.values()).orElse(StackTraces.AUTO),
                Ownership.packagesIn(String.join(",", arguments.names("app-packages"))));
    }

    private static @Nullable Theme theme(String name) {
        try {
            return name.isBlank() ? null : Theme.of(name);
        } catch (IllegalArgumentException e) {
            throw new Misuse("--theme cannot be used: " + e.getMessage());
        }
    }

    private Filters filters() {
        List<Pattern> grep = regexes("grep");
        if (grep.size() > 1) {
            throw new Misuse("--grep is given twice: join the patterns with |");
        }
        TimeBound since = time("since");
        TimeBound until = time("until");
        if (since != null && until != null && since.local().isAfter(until.local())) {
            throw new Misuse(
                    "--since is later than --until; across midnight give the date, as in --since '2026-05-04 23:55'");
        }
        Optional<Severity> least =
                arguments.last("level", "trace, debug, info, warn or error", text -> Severity.named(text.strip()));
        Optional<Integer> around = arguments.last(
                "C", "a number such as 5", text -> text.matches("\\d{1,6}") ? Integer.valueOf(text) : null);
        Pattern sought = grep.isEmpty() ? null : grep.get(0);
        return new Filters(least.orElse(null), sought, regexes("exclude"), since, until, around.orElse(-1));
    }

    private List<Pattern> regexes(String option) {
        return arguments.all(
                option, "a regex such as '(?i)timeout|refused'", text -> text.isEmpty() ? null : Pattern.compile(text));
    }

    private @Nullable TimeBound time(String option) {
        String choices = "a time such as 09:55, '2026-05-04 09:55', 2026-05-04T09:55:00Z or 15m";
        Optional<TimeBound> time = arguments.last(
                option, choices, text -> TimeBound.parse(text.strip(), ZonedDateTime.now(ZoneId.systemDefault())));
        return time.orElse(null);
    }

    private static @Nullable Map<Use, String> partKeys(String text) {
        Map<Use, String> keys = new EnumMap<>(Use.class);
        for (String pair : text.split(",", -1)) {
            String[] sides = pair.strip().split("\\s*=\\s*", 2);
            if (sides.length < 2 || sides[1].isEmpty() || !PARTS.contains(sides[0])) {
                return null;
            }
            keys.put(Use.valueOf(sides[0].toUpperCase(Locale.ROOT)), sides[1]);
        }
        return keys;
    }

    /** In a pipe, the mixed lines of several programs stay in their order unless whole events are chosen or moved. */
    ReadOptions readOptions(ViewOptions view, ViewTarget target, boolean isInOneStream, Problems problems) {
        Map<Use, String> keys = new EnumMap<>(Use.class);
        String choices = "PART=KEY, as in time=when,message=text, where a part is one of " + String.join(", ", PARTS);
        arguments.all("field", choices, EventOptions::partKeys).forEach(keys::putAll);
        boolean chooses = Stream.of("level", "grep", "exclude", "C").anyMatch(arguments::has);
        boolean wantsWholeEvents = target.isForReader() || isInOneStream || chooses;
        FieldNames names = new FieldNames(keys);
        return new ReadOptions(charset, names, target.cleaning(), view.redaction(), wantsWholeEvents, problems);
    }

    /** Returns the inputs, with the logs of each folder in its place. */
    List<LogInput> inputs(Streams streams) {
        List<LogInput> inputs = new ArrayList<>();
        for (Path file : files) {
            if (folders.contains(file)) {
                addLogsIn(file, inputs, streams);
            } else {
                inputs.add(streams.input(file, inputs.size() + 1));
            }
        }
        return inputs;
    }

    private void addLogsIn(Path folder, List<LogInput> inputs, Streams streams) {
        try {
            List<Path> found = Folders.filesIn(folder);
            for (Path file : found) {
                LogInput input = streams.input(file, inputs.size() + 1);
                if (Folders.isBinary(input, charset)) {
                    streams.warn(file + ": left out, since it is not text; name it to read it all the same");
                } else {
                    inputs.add(input);
                }
            }
            if (found.isEmpty()) {
                streams.warn(folder + ": holds no files");
            }
        } catch (IOException e) {
            streams.problems().failed(folder.toString(), e);
        }
    }
}
