package io.github.logdye.cli.view;

import io.github.logdye.Theme;
import io.github.logdye.cli.read.Redaction;
import io.github.logdye.internal.trace.StackTraces;
import java.util.List;

/** What the user chose about how a log is shown. */
public record ViewOptions(
        Theme theme, Filters filters, Redaction redaction, StackTraces stackTraces, List<String> appPackages) {}
