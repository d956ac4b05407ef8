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

    /** Takes the roles on which the appender's own theme has a mask. */
    public DebugReport masks(List<String> roles) {
        String themes = roles.isEmpty() ? "" : "; here the theme also formats " + String.join(", ", roles);
        String keys = context instanceof LoggerContext loggers ? ContextMask.describe(loggers) : "nothing";
        return row("masked", keys + themes + ". Add keys with -Dlogdye.mask=secrets.");
    }

    public DebugReport notes(List<String> notes) {
        for (String note : notes) {
            row("note", note);
        }
        return this;
    }

    public DebugReport row(String topic, String finding) {
        text.append(System.lineSeparator()).append("  %-7s %s".formatted(topic, finding));
        return this;
    }

    public void print() {
        System.err.println(text);
    }

    private String remedy(String setting, String value) {
        return isConsole
                ? "Change it with -Dlogdye." + setting + "=" + value + "."
                : "Change it with <" + setting + ">" + value + "</" + setting + "> in a DyeEncoder.";
    }
}
