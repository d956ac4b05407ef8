package io.github.logdye.cli.view;

import io.github.logdye.Theme;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.trace.StackTraces;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose about how a log is shown.
 *
 * @param least the least level to show, or null if none was asked for
 * @param grep what an event must hold to be shown
 */
public record ViewOptions(
        Theme theme,
        @Nullable Severity least,
        @Nullable Pattern grep,
        HiddenFields hidden,
        StackTraces stackTraces,
        List<String> appPackages) {}
