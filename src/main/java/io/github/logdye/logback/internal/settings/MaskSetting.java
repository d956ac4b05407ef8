package io.github.logdye.logback.internal.settings;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.Context;
import io.github.logdye.internal.terminal.ConsoleOverride;
import io.github.logdye.logback.internal.mask.ContextMask;

/** {@code -Dlogdye.mask} and {@code LOGDYE_MASK}. Unlike other settings they add up, and hold for every appender. */
public final class MaskSetting {
    private MaskSetting() {}

    /** Called wherever Logdye starts. A list that has been added before changes nothing. */
    public static void applyTo(Context context) {
        for (ConsoleOverride given : ConsoleOverride.of("mask")) {
            if (context instanceof LoggerContext loggers) {
                ContextMask.addKeys(loggers, given.text());
            }
        }
    }
}
