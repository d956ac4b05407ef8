package io.github.logdye.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Logs each warning once, through the JDK, since dyes, pens and pipelines work without SLF4J. */
public final class SystemLogWarnings implements Consumer<String> {
    /** A highlighter whose data is the matched text would otherwise fill the log, and this set. */
    private static final int MOST_WARNINGS = 20;

    private final Set<String> logged = ConcurrentHashMap.newKeySet();

    @Override
    public void accept(String warning) {
        if (logged.size() < MOST_WARNINGS && logged.add(warning)) {
            System.getLogger("io.github.logdye").log(System.Logger.Level.WARNING, warning);
        }
    }
}
