package io.github.logdye.cli;

import io.github.logdye.cli.io.Decoder;
import io.github.logdye.cli.io.LogInput;
import io.github.logdye.cli.io.StandardOutput;
import io.github.logdye.cli.view.LogViewer;
import io.github.logdye.cli.view.ViewTarget;
import io.github.logdye.internal.screen.ScreenLayout;
import io.github.logdye.internal.screen.TrafficSettings;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.internal.terminal.Detection;
import io.github.logdye.internal.terminal.FitMode;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.style.ColorDepth;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.function.Consumer;

/** Shows logs as the console would have shown them. */
final class ViewCommand implements Command {
    private final Charset unmarked;
    private final Consumer<String> warnings;
    private final LogViewer viewer;

    ViewCommand(StandardOutput out, Arguments arguments, Consumer<String> warnings) {
        this.unmarked = arguments.charset();
        this.warnings = warnings;
        ColorDepth depth = depth(arguments.color(), out.destination());
        TerminalWidth width = width(arguments, out.destination());
        boolean isFitted = width.cells() != ScreenLayout.UNWRAPPED;
        TrafficSettings traffic = isFitted ? TrafficSettings.USUAL.onConsole(warnings) : TrafficSettings.USUAL;
        ViewTarget target = ViewTarget.stream(depth, width, out.charset(), traffic);
        viewer = new LogViewer(arguments.viewOptions(ColorDetector.themeOverride(), warnings), target, out, warnings);
    }

    /** A flag comes before the environment, which counts only for a console. */
    private TerminalWidth width(Arguments arguments, Destination console) {
        FitMode fit = arguments.fit();
        if (fit == FitMode.NEVER || arguments.width() != TerminalWidth.AUTO) {
            return TerminalWidth.of(
                    Destination.OTHER, fit == FitMode.NEVER ? fit : FitMode.ALWAYS, arguments.width(), warnings);
        }
        TerminalWidth width = TerminalWidth.of(console, fit == null ? FitMode.AUTO : fit, TerminalWidth.AUTO, warnings);
        return fit == null ? width : width.withFit(fit);
    }

    private ColorDepth depth(ColorMode mode, Destination console) {
        boolean asksConsole = mode == ColorMode.AUTO || mode == ColorMode.ALWAYS;
        Detection detection = ColorDetector.detect(asksConsole ? console : Destination.OTHER, mode, null);
        if (detection.warning() != null) {
            warnings.accept(detection.warning());
        }
        return mode == ColorMode.ALWAYS && detection.depth() == ColorDepth.NONE
                ? ColorDepth.ANSI_16
                : detection.depth();
    }

    @Override
    public void convert(String name, LogInput input) throws IOException {
        Decoder decoder = new Decoder(input.unpacked(), unmarked);
        viewer.show("", decoder);
        decoder.warn(name, warnings);
    }

    @Override
    public void end() {
        viewer.end();
    }
}
