package io.github.logdye.cli;

import io.github.logdye.cli.read.EntryReader;
import io.github.logdye.cli.read.Follower;
import io.github.logdye.cli.read.LogInput;
import io.github.logdye.cli.read.Merger;
import io.github.logdye.cli.read.ReadOptions;
import io.github.logdye.cli.view.LogViewer;
import io.github.logdye.cli.view.Output;
import io.github.logdye.cli.view.ViewOptions;
import io.github.logdye.cli.view.ViewTarget;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.screen.TrafficSettings;
import io.github.logdye.internal.terminal.Audience;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.internal.terminal.Detection;
import io.github.logdye.internal.terminal.FitMode;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.style.ColorDepth;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows logs as the console would have shown them. */
@Command(
        name = "view",
        description = "Show JSON or text logs styled, and fitted to the terminal.",
        abbreviateSynopsis = true,
        sortOptions = false,
        separator = "=",
        footer = {
            "%nExamples:",
            "  kubectl logs -f shop | logdye view",
            "  logdye view -f --level warn logs/app.log",
            "  logdye view node1/logs node2/logs --since 09:55 --until 10:05 \\",
            "      --level error -C 5 --exclude NetworkClient --mask secrets",
            "  logdye view --color always --width 160 app.json.gz | less -R"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
final class ViewCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    EventOptions options = new EventOptions();

    @Option(
            names = {"-f", "--follow"},
            order = 8,
            description = "Show the last events of the files, and follow them through rotation.")
    boolean follows;

    @Option(
            names = "--color",
            paramLabel = "MODE",
            order = 16,
            description = "auto, always, never, 16, 256 or truecolor.")
    ColorMode color = ColorMode.AUTO;

    @Option(names = "--width", paramLabel = "N", order = 17, description = "Fit events to N cells, even in a pipe.")
    OptionValues.WidthInCells width = new OptionValues.WidthInCells(TerminalWidth.AUTO);

    @Option(
            names = "--fit",
            paramLabel = "MODE",
            order = 18,
            completionCandidates = Completions.OfFit.class,
            description = "auto, always, or never, which styles text in place.")
    @Nullable
    FitMode fit;

    private final Streams streams;

    ViewCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void run() {
        ViewOptions view = options.viewOptions(ColorDetector.themeOverride(), spec.commandLine(), streams::warn);
        ViewTarget target = target();
        LogViewer viewer = new LogViewer(view, target, new Output(streams.out, target.symbols()), streams::warn);
        List<LogInput> inputs = options.inputs(streams);
        boolean isMerged = options.isMerged() || (follows && inputs.size() > 1);
        ReadOptions reading = options.readOptions(view, target, isMerged, streams);
        if (follows) {
            viewer.show(new Follower(inputs, options.folders(), options.since != null, reading));
        } else if (isMerged) {
            viewer.show(new Merger(inputs, Map.of(), reading));
        } else {
            for (LogInput input : inputs) {
                try {
                    viewer.show(EntryReader.open(input, reading));
                } catch (IOException e) {
                    streams.failed(input.name(), e);
                }
            }
        }
        viewer.end();
    }

    private ViewTarget target() {
        Destination console = streams.destination();
        Charset charset = Objects.requireNonNullElse(Audience.of(console).codePage(), StandardCharsets.UTF_8);
        TerminalWidth cells = width(console);
        TrafficSettings traffic = cells.cells() == ScreenLayout.UNWRAPPED
                ? TrafficSettings.USUAL
                : TrafficSettings.USUAL.onConsole(streams::warn);
        return ViewTarget.stream(depth(console), cells, charset, traffic);
    }

    /** A flag comes before the environment, which counts only for a console. */
    private TerminalWidth width(Destination console) {
        if (fit == FitMode.NEVER || width.cells() != TerminalWidth.AUTO) {
            return TerminalWidth.of(
                    Destination.OTHER,
                    fit == FitMode.NEVER ? FitMode.NEVER : FitMode.ALWAYS,
                    width.cells(),
                    streams::warn);
        }
        TerminalWidth detected =
                TerminalWidth.of(console, fit == null ? FitMode.AUTO : fit, TerminalWidth.AUTO, streams::warn);
        return fit == null ? detected : detected.withFit(fit);
    }

    private ColorDepth depth(Destination console) {
        boolean asksConsole = color == ColorMode.AUTO || color == ColorMode.ALWAYS;
        Detection detection = ColorDetector.detect(asksConsole ? console : Destination.OTHER, color, null);
        if (detection.warning() != null) {
            streams.warn(detection.warning());
        }
        return color == ColorMode.ALWAYS && detection.depth() == ColorDepth.NONE
                ? ColorDepth.ANSI_16
                : detection.depth();
    }
}
