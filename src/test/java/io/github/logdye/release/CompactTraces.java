package io.github.logdye.release;

import ch.qos.logback.classic.LoggerContext;
import io.github.logdye.logback.Encoders;
import io.github.logdye.logback.Events;
import io.github.logdye.logback.Logs;
import java.util.List;

/** Prints a compact trace through a jar that is no well-known library: without {@code appPackages}, and then with it. */
public final class CompactTraces {
    public static void main(String[] args) {
        LoggerContext context = Logs.newContext();
        Throwable failure = Events.thrownAt(
                new IllegalStateException(),
                "java.util.Optional.get",
                "com.tngtech.archunit.ArchConfiguration.get",
                "com.tngtech.archunit.ArchConfiguration.reset",
                CompactTraces.class.getName() + ".main");
        for (String packages : List.of("", "io.github.logdye.release, com.tngtech")) {
            System.out.println(Encoders.text(
                    Encoders.dye(context, "%ex", "never", settings -> {
                        settings.setStackTraces("compact");
                        settings.setAppPackages(packages);
                    }),
                    Events.failure(failure)));
        }
    }
}
