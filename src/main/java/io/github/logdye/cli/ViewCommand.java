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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows logs as the console would have shown them. */
final class ViewCommand {
    private final Streams streams;
    private final EventOptions options;
    private final boolean follows;
    private final ColorMode color;
    private final int width;
    private final @Nullable FitMode fit;

    ViewCommand(Arguments arguments, Streams streams) {
        this.streams = streams;
        options = new EventOptions(arguments);
        follows = arguments.has("follow");
        color = arguments.choice("color", ColorMode.values()).orElse(ColorMode.AUTO);
        Optional<Integer> cells = arguments.last(
                "width",
                TerminalWidth.CHOICES,
                text -> TerminalWidth.parse(text) < 0 ? null : TerminalWidth.parse(text));
        width = cells.orElse(TerminalWidth.AUTO);
        fit = arguments.choice("fit", FitMode.values()).orElse(null);
    }

    void run() {
        ViewOptions view = options.viewOptions(ColorDetector.themeOverride(), streams::warn);
        ViewTarget target = target();
        LogViewer viewer = new LogViewer(
                view, target, new Output(streams.out(), target.symbols().charset()), streams::warn);
        List<LogInput> inputs = options.inputs(streams);
        boolean isMerged = options.isMerged() || (follows && inputs.size() > 1);
        ReadOptions reading = options.readOptions(view, target, isMerged, streams.problems());
        if (follows) {
            viewer.show(new Follower(inputs, options.folders(), view.filters().since() != null, reading));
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
        if (fit == FitMode.NEVER || width != TerminalWidth.AUTO) {
            return TerminalWidth.of(
                    Destination.OTHER, fit == FitMode.NEVER ? FitMode.NEVER : FitMode.ALWAYS, width, streams::warn);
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
