package io.github.logdye.cli.view;

import io.github.logdye.Theme;
import io.github.logdye.internal.reader.Severity;
import java.util.List;

/**
 * What the user chose about how a log is shown.
 *
 * @param least the least level to show
 */
public record ViewOptions(Theme theme, Severity least, Folding folding, List<String> appPackages) {
    /** Which stack traces lose their library frames. */
    public enum Folding {
        /** Those of JSON events that are fitted to a width. */
        AUTO,
        NONE,
        ALL
    }
}
