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
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Shows logs as the console would have shown them. */
final class ViewCommand {
    private ViewCommand() {}

    static void run(Arguments arguments, Streams streams) {
        EventOptions options = new EventOptions(arguments);
        ViewOptions view = options.viewOptions(ColorDetector.themeOverride(), streams::warn);
        ViewTarget target = target(arguments, streams);
        Output out = new Output(streams.out(), target.symbols().charset());
        LogViewer viewer = new LogViewer(view, target, out, streams::warn);
        List<LogInput> inputs = options.inputs(streams);
        boolean isMerged = options.isMerged || (arguments.has("follow") && inputs.size() > 1);
        ReadOptions reading = options.readOptions(view, target, isMerged, streams.problems());
        if (arguments.has("follow")) {
            viewer.show(new Follower(inputs, options.folders, view.filters().since() != null, reading));
        } else if (isMerged) {
            viewer.show(new Merger(inputs, Map.of(), reading));
        } else {
            for (LogInput input : inputs) {
                viewer.show(EntryReader.open(input, reading));
            }
        }
        viewer.end();
    }

    private static ViewTarget target(Arguments arguments, Streams streams) {
        Destination console = streams.out() instanceof FileOutputStream ? Destination.STDOUT : Destination.OTHER;
        Charset charset = Objects.requireNonNullElse(Audience.of(console).codePage(), StandardCharsets.UTF_8);
        ColorMode color = arguments.choice("color", ColorMode.values()).orElse(ColorMode.AUTO);
        TerminalWidth width = width(arguments, console, streams::warn);
        boolean isFitted = width.cells() != ScreenLayout.UNWRAPPED;
        TrafficSettings traffic = isFitted ? TrafficSettings.USUAL.onConsole(streams::warn) : TrafficSettings.USUAL;
        return ViewTarget.stream(depth(color, console, streams::warn), width, new Symbols(charset), traffic);
    }

    /** A flag comes before the environment, which counts only for a console. */
    private static TerminalWidth width(Arguments arguments, Destination console, Consumer<String> warnings) {
        Optional<Integer> cells = arguments.last(
                "width",
                TerminalWidth.CHOICES,
                text -> TerminalWidth.parse(text) < 0 ? null : TerminalWidth.parse(text));
        int width = cells.orElse(TerminalWidth.AUTO);
        FitMode fit = arguments.choice("fit", FitMode.values()).orElse(null);
        if (fit == FitMode.NEVER || width != TerminalWidth.AUTO) {
            return TerminalWidth.of(Destination.OTHER, fit == FitMode.NEVER ? fit : FitMode.ALWAYS, width, warnings);
        }
        TerminalWidth detected = TerminalWidth.of(console, fit == null ? FitMode.AUTO : fit, width, warnings);
        return fit == null ? detected : detected.withFit(fit);
    }

    private static ColorDepth depth(ColorMode color, Destination console, Consumer<String> warnings) {
        boolean asksConsole = color == ColorMode.AUTO || color == ColorMode.ALWAYS;
        Detection found = ColorDetector.detect(asksConsole ? console : Destination.OTHER, color, null);
        if (found.warning() != null) {
            warnings.accept(found.warning());
        }
        return color == ColorMode.ALWAYS && found.depth() == ColorDepth.NONE ? ColorDepth.ANSI_16 : found.depth();
    }
}
