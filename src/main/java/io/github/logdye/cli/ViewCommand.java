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
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.style.ColorDepth;
import java.io.FileOutputStream;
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
@Command(name = "view")
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
final class ViewCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    EventOptions options = new EventOptions();

    @Option(names = {"-f", "--follow"})
    boolean follows;

    @Option(names = "--color", paramLabel = "MODE")
    ColorMode color = ColorMode.AUTO;

    @Option(names = "--width", paramLabel = "N")
    OptionValues.WidthInCells width = new OptionValues.WidthInCells(TerminalWidth.AUTO);

    @Option(names = "--fit", paramLabel = "MODE")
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
        LogViewer viewer = new LogViewer(
                view, target, new Output(streams.out(), target.symbols().charset()), streams::warn);
        List<LogInput> inputs = options.inputs(streams);
        boolean isMerged = options.isMerged() || (follows && inputs.size() > 1);
        ReadOptions reading = options.readOptions(view, target, isMerged, streams.problems());
        if (follows) {
            viewer.show(new Follower(inputs, options.folders(), options.since != null, reading));
        } else if (isMerged) {
            viewer.show(new Merger(inputs, Map.of(), reading));
        } else {
            for (LogInput input : inputs) {
                try {
                    viewer.show(EntryReader.open(input, reading));
                } catch (IOException e) {
                    streams.problems().failed(input.name(), e);
                }
            }
        }
        viewer.end();
    }

    private ViewTarget target() {
        Destination console = streams.out() instanceof FileOutputStream ? Destination.STDOUT : Destination.OTHER;
        Charset charset = Objects.requireNonNullElse(Audience.of(console).codePage(), StandardCharsets.UTF_8);
        TerminalWidth cells = width(console);
        TrafficSettings traffic = cells.cells() == ScreenLayout.UNWRAPPED
                ? TrafficSettings.USUAL
                : TrafficSettings.USUAL.onConsole(streams::warn);
        return ViewTarget.stream(depth(console), cells, new Symbols(charset), traffic);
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
