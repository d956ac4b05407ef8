package io.github.logdye.cli.view;

import io.github.logdye.Theme;
import io.github.logdye.screen.event.Severity;
import io.github.logdye.screen.fold.StackTraces;
import java.util.List;

/**
 * What the user chose about how a log is shown.
 *
 * @param least the least level to show
 */
public record ViewOptions(Theme theme, Severity least, StackTraces stackTraces, List<String> appPackages) {}
