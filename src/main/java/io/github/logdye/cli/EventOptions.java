package io.github.logdye.cli;

import io.github.logdye.Theme;
import io.github.logdye.cli.OptionValues.NameList;
import io.github.logdye.cli.OptionValues.PartKeys;
import io.github.logdye.cli.read.FieldNames;
import io.github.logdye.cli.read.Folders;
import io.github.logdye.cli.read.LogInput;
import io.github.logdye.cli.read.Problems;
import io.github.logdye.cli.read.ReadOptions;
import io.github.logdye.cli.read.Redaction;
import io.github.logdye.cli.view.Filters;
import io.github.logdye.cli.view.TimeBound;
import io.github.logdye.cli.view.ViewOptions;
import io.github.logdye.cli.view.ViewTarget;
import io.github.logdye.internal.read.Severity;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.StackTraces;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code view} and {@code html} share. */
final class EventOptions {
    @Parameters(descriptionKey = "file", paramLabel = "FILE")
    List<Path> files = new ArrayList<>();

    @Option(names = "--level", paramLabel = "LEVEL")
    @Nullable
    Severity least;

    @Option(names = "--grep", paramLabel = "REGEX")
    List<Pattern> grep = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "REGEX")
    List<Pattern> excluded = new ArrayList<>();

    @Option(names = "-C", paramLabel = "N")
    @Nullable
    Integer around;

    @Option(names = "--since", paramLabel = "TIME")
    @Nullable
    TimeBound since;

    @Option(names = "--until", paramLabel = "TIME")
    @Nullable
    TimeBound until;

    @Option(names = "--merge")
    boolean merges;

    @Option(names = "--mask", paramLabel = "KEYS")
    List<NameList> masked = new ArrayList<>();

    @Option(names = "--hide", paramLabel = "KEYS")
    List<NameList> hidden = new ArrayList<>();

    @Option(names = "--field", paramLabel = "PART=KEY")
    List<PartKeys> fields = new ArrayList<>();

    @Option(names = "--stack-traces", paramLabel = "MODE")
    StackTraces stackTraces = StackTraces.AUTO;

    @Option(names = "--app-packages", paramLabel = "LIST")
    List<NameList> appPackages = new ArrayList<>();

    @Option(names = "--theme", paramLabel = "NAME")
    @Nullable
    Theme theme;

    @Option(names = "--charset", paramLabel = "NAME")
    Charset charset = StandardCharsets.UTF_8;

    /** Takes the theme that the environment names, if any. */
    ViewOptions viewOptions(@Nullable String otherTheme, CommandLine command, Consumer<String> warnings) {
        if (grep.size() > 1) {
            throw new CommandLine.ParameterException(command, "--grep is given twice: join the patterns with |");
        }
        if (since != null && until != null && since.local().isAfter(until.local())) {
            throw new CommandLine.ParameterException(
                    command,
                    "--since is later than --until; across midnight give the date, as in --since '2026-05-04 23:55'");
        }
        return new ViewOptions(
                theme != null ? theme : Theme.of(Objects.requireNonNullElse(otherTheme, "default"), warnings),
                new Filters(
                        least,
                        grep.isEmpty() ? null : grep.get(0),
                        excluded,
                        since,
                        until,
                        around == null ? -1 : around),
                new Redaction(all(masked), all(hidden)),
                stackTraces,
                Ownership.packagesIn(String.join(",", all(appPackages))));
    }

    /** In a pipe, the mixed lines of several programs stay in their order unless whole events are chosen or moved. */
    ReadOptions readOptions(ViewOptions view, ViewTarget target, boolean isMerged, Problems problems) {
        Map<FieldNames.Use, String> keys = new EnumMap<>(FieldNames.Use.class);
        fields.forEach(given -> keys.putAll(given.keys()));
        boolean wantsWholeEvents = target.isForReader()
                || isMerged
                || least != null
                || !grep.isEmpty()
                || !excluded.isEmpty()
                || around != null;
        return new ReadOptions(
                charset,
                ZoneId.systemDefault(),
                new FieldNames(keys),
                target.cleaning(),
                view.redaction(),
                wantsWholeEvents,
                problems);
    }

    List<Path> folders() {
        return files.stream()
                .filter(file -> !file.toString().isEmpty() && Files.isDirectory(file))
                .toList();
    }

    boolean isMerged() {
        return merges || !folders().isEmpty();
    }

    /** Returns the inputs, with the logs of each folder in its place. */
    List<LogInput> inputs(Streams streams) {
        List<Path> folders = folders();
        List<LogInput> inputs = new ArrayList<>();
        for (Path file : files.isEmpty() ? List.of(Path.of("-")) : files) {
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

    private static List<String> all(List<NameList> lists) {
        return lists.stream().flatMap(list -> list.names().stream()).toList();
    }
}
