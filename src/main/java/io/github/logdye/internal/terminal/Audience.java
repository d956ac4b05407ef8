package io.github.logdye.internal.terminal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells who reads a stream: a person at some kind of screen, or a program. Colour and fitting both go by this. The
 * stream is tested once, when first needed. Thread-safe.
 */
public final class Audience {
    /** What a person is looking at. */
    enum Screen {
        NONE,
        TERMINAL,
        /** A Windows console that would show escape sequences as text. */
        LEGACY_CONSOLE,
        INTELLIJ,
        /** One behind a pipe, which the {@code screen} setting vouches for. */
        DECLARED
    }

    final Host host;
    final Destination destination;

    /** One for each invalid override of the {@code screen} setting. */
    final List<String> warnings = new ArrayList<>();

    private final Finding<ScreenMode> mode;
    // Threads that race find the same.
    private volatile @Nullable Finding<Screen> finding;
    private volatile @Nullable Finding<Screen> terminal;

    Audience(Host host, Destination destination, ScreenMode setting) {
        this.host = host;
        this.destination = destination;
        mode = choose("screen", setting, warnings);
    }

    /** Takes the {@code screen} setting, which yields to the system property and the environment variable. */
    public static Audience of(Destination destination, ScreenMode setting) {
        return new Audience(new Host(), destination, setting);
    }

    /** Returns the audience of a stream that has no {@code screen} setting. */
    public static Audience of(Destination destination) {
        return of(destination, ScreenMode.AUTO);
    }

    /** Tells whether the {@code screen} setting says that somebody is looking. */
    public boolean isDeclared() {
        return mode.value() == ScreenMode.TRUE
                || (mode.value() == ScreenMode.LOCAL && host.ciVariable().isEmpty());
    }

    /** Tells whether somebody is looking at the stream. */
    public boolean isPerson() {
        return finding().value() != Screen.NONE;
    }

    /** Returns the charset in which a Windows console reads the stream, or null if the stream leads elsewhere. */
    public @Nullable Charset codePage() {
        boolean direct = host.isWindows() && isConsole() && testRunner() == null;
        return direct && terminal().value() != Screen.NONE ? CodePage.of(host, destination) : null;
    }

    /** Switches a Windows console to VT mode, whoever is looking. */
    void prepareForColor() {
        if (isConsole() && host.isWindows()) {
            terminal();
        }
    }

    /** The environment never affects a file. */
    List<ConsoleOverride> overrides(String setting) {
        return isConsole() ? ConsoleOverride.of(host, setting) : List.of();
    }

    /** Returns a setting's first valid override, or else the setting. Each invalid one adds a mistake. */
    <T extends Enum<T>> Finding<T> choose(String name, T setting, List<String> mistakes) {
        for (ConsoleOverride override : overrides(name)) {
            T[] choices = setting.getDeclaringClass().getEnumConstants();
            T value = Choices.parse(choices, override.text());
            if (value != null) {
                return new Finding<>(value, override.source() + " is " + Choices.spelling(value));
            }
            mistakes.add(override.ignored("one of " + Choices.list(choices)));
        }
        return new Finding<>(setting, "the " + name + " setting is " + Choices.spelling(setting));
    }

    boolean isConsole() {
        return destination != Destination.OTHER;
    }

    Finding<Screen> finding() {
        Finding<Screen> found = finding != null ? finding : find();
        finding = found;
        return found;
    }

    private Finding<Screen> terminal() {
        Finding<Screen> found = terminal != null ? terminal : TerminalRule.test(host, destination);
        terminal = found;
        return found;
    }

    private Finding<Screen> find() {
        if (!isConsole()) {
            return nobody("not a console appender");
        }
        if (mode.value() == ScreenMode.FALSE) {
            return nobody(mode.reason());
        }
        if (isDeclared()) {
            // A real terminal still has its own width.
            Finding<Screen> tested = terminal();
            return tested.value() != Screen.NONE ? tested : new Finding<>(Screen.DECLARED, mode.reason());
        }
        if (host.variable("TERM").equals("dumb")) {
            return nobody("TERM is dumb");
        }
        // A CI service stores the text, and masks its secrets by an exact match that a code or a wrapped line would
        // break.
        if (!host.ciVariable().isEmpty()) {
            return nobody(host.ciVariable() + " is set");
        }
        String testRunner = testRunner();
        if (testRunner != null) {
            return nobody(testRunner + " copies the output into test reports");
        }
        Finding<Screen> tested = terminal();
        // IntelliJ reads a program's output through pipes.
        boolean isIntelliJs = tested.value() == Screen.NONE
                && host.kindOf(destination) != StreamKind.FILE
                && host.isLaunchedByIntelliJ();
        return isIntelliJs
                ? new Finding<>(Screen.INTELLIJ, destination.streamName() + " is IntelliJ's run console")
                : tested;
    }

    /** These record what tests print, even in a JVM that has a terminal or IntelliJ's debugger. */
    private @Nullable String testRunner() {
        if (!host.property("surefire.test.class.path").isEmpty()) {
            return "Surefire";
        }
        return host.property("org.gradle.test.worker").isEmpty() ? null : "Gradle";
    }

    static Finding<Screen> nobody(String reason) {
        return new Finding<>(Screen.NONE, reason);
    }
}
