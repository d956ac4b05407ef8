package io.github.logdye.logback.internal.settings;

import ch.qos.logback.core.spi.ContextAware;
import ch.qos.logback.core.status.Status;
import ch.qos.logback.core.status.WarnStatus;
import io.github.logdye.internal.Spelling;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports mistakes in settings, each once. Never as errors, which would abort a Spring Boot application. */
public final class Warnings implements Consumer<String> {
    /** A highlighter may make up a new mistake for each event. */
    private static final int MOST = 100;

    /** For a second reading of what has been reported already. */
    public static final Warnings SILENT = new Warnings(null, Set.of(), "");

    private final @Nullable ContextAware statuses;
    private final Set<String> given;
    private final String lead;

    public Warnings(ContextAware statuses) {
        this(statuses, ConcurrentHashMap.newKeySet(), "");
    }

    private Warnings(@Nullable ContextAware statuses, Set<String> given, String lead) {
        this.statuses = statuses;
        this.given = given;
        this.lead = lead;
    }

    /** Returns warnings that start by naming a setting and its value. */
    public Warnings about(String setting, String value) {
        return leadingWith("Setting \"" + setting + "\", " + Spelling.quote(value) + ": ");
    }

    public Warnings leadingWith(String text) {
        return new Warnings(statuses, given, text);
    }

    @Override
    public void accept(@Nullable String message) {
        if (statuses != null && given.size() < MOST && given.add(lead + message)) {
            Status warning = new WarnStatus(lead + message, statuses);
            Failures.tell(statuses, warning);
            PrintedMistakes.printIfUnheard(statuses.getContext(), warning);
        }
    }
}
