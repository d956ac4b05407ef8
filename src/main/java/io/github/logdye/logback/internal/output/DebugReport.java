package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Context;
import io.github.logdye.internal.terminal.Detection;
import io.github.logdye.internal.terminal.FitMode;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.logback.internal.mask.ContextMask;
import io.github.logdye.style.ColorDepth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code logdye.debug} prints about one appender: each decision, its reason, and the setting that changes it. */
public final class DebugReport {
    private final Context context;
    private final boolean isConsole;
    private final StringBuilder text = new StringBuilder();

    /** The appender is null for a layout that could not find its own. */
    public DebugReport(Context context, @Nullable Appender<?> appender) {
        this.context = context;
        isConsole = appender instanceof ConsoleAppender;
        text.append("Logdye: ").append(appender == null ? "unknown appender" : "appender " + appender.getName());
    }

    public DebugReport color(Detection detection) {
        String other = detection.depth() == ColorDepth.NONE ? "always" : "never";
        return row("colour", detection.state() + ": " + detection.reason() + ". " + remedy("color", other));
    }

    /** The width is null for text that no setting would fit. */
    public DebugReport fitting(@Nullable TerminalWidth width) {
        if (width == null) {
            return row("fitted", "no: a test or a browser reads it.");
        }
        if (width.cells() > 0) {
            return row("fitted", width.cells() + " cells: " + width.reason() + ". " + remedy("fit", "never"));
        }
        String remedy = isConsole && width.fit() != FitMode.NEVER ? remedy("screen", "true") : remedy("fit", "always");
        return row("fitted", "no: " + width.reason() + ". " + remedy);
    }

    /** For an appender whose text is not ours. */
    public DebugReport unstyled(String reason) {
        return row("colour", "off: " + reason + ".")
                .row("fitted", "no.")
                .row("theme", "none. Change all three with <encoder class=\"io.github.logdye.logback.DyeEncoder\">.");
    }

    public DebugReport theme(String name) {
        return row("theme", name + ". " + remedy("theme", "NAME"));
    }

    /** Ends with the masks and any notes. Takes the roles on which the appender's own theme has a mask. */
    public void print(List<String> maskedRoles, List<String> notes) {
        String themes = maskedRoles.isEmpty() ? "" : "; here the theme also formats " + String.join(", ", maskedRoles);
        String keys = context instanceof LoggerContext loggers ? ContextMask.describe(loggers) : "nothing";
        row("masked", keys + themes + ". Add keys with -Dlogdye.mask=secrets.");
        for (String note : notes) {
            row("note", note);
        }
        System.err.println(text);
    }

    public DebugReport row(String topic, String finding) {
        text.append(System.lineSeparator()).append("  %-7s %s".formatted(topic, finding));
        return this;
    }

    private String remedy(String setting, String value) {
        return isConsole
                ? "Change it with -Dlogdye." + setting + "=" + value + "."
                : "Change it with <" + setting + ">" + value + "</" + setting + "> in a DyeEncoder.";
    }
}
