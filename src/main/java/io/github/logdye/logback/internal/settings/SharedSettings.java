package io.github.logdye.logback.internal.settings;

import ch.qos.logback.core.Context;
import ch.qos.logback.core.status.ErrorStatus;
import ch.qos.logback.core.status.Status;
import io.github.logdye.Theme;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.ConsoleOverride;
import io.github.logdye.internal.theme.Decoration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings that all layouts in a logger context share: a framework's properties, and a theme that code has given.
 * They may change at any time. A layout notices at its next event, since {@link #defaults} then returns a new object.
 * Thread-safe.
 */
public final class SharedSettings {
    private record Defaults(GivenSettings frameworks, GivenSettings console, GivenSettings other) {}

    private static final String KEY = SharedSettings.class.getName();

    private final Context context;
    private final List<Theme> masks = new ArrayList<>();
    private final Set<String> errors = new HashSet<>();
    private @Nullable Theme theme;
    private volatile @Nullable Framework framework;

    /** Null until it is needed: a framework's properties are complete only once it is setting Logback up. */
    private volatile @Nullable Defaults defaults;

    private SharedSettings(Context context) {
        this.context = context;
    }

    public static synchronized SharedSettings of(Context context) {
        if (context.getObject(KEY) instanceof SharedSettings known) {
            return known;
        }
        SharedSettings shared = new SharedSettings(context);
        context.putObject(KEY, shared);
        return shared;
    }

    /** Returns to the context after a reset has emptied it. */
    public void outlastReset() {
        context.putObject(KEY, this);
        defaults = null;
    }

    /** Takes the framework of an application that is starting. The themes of an earlier application go. */
    public synchronized void useFramework(Framework starting) {
        if (framework != null) {
            theme = null;
            masks.clear();
        }
        framework = starting;
        defaults = null;
    }

    public @Nullable Framework framework() {
        return framework;
    }

    /** Gives consoles a theme, and every output its masks. */
    public synchronized void useTheme(Theme given) {
        theme = given;
        addMasksOf(given);
    }

    /** Those of earlier themes stay: one may belong to a parent application context, which still logs. */
    public synchronized void addMasksOf(Theme given) {
        masks.remove(given);
        masks.add(given);
        Defaults known = defaults;
        defaults = known == null ? null : defaultsWith(known.frameworks());
    }

    /** Reads the framework's settings again, for those that came late. Returns whether they have changed. */
    public synchronized boolean reread() {
        Defaults known = defaults;
        GivenSettings now = frameworksSettings();
        boolean changed = known == null || !known.frameworks().hasSameTextAs(now);
        defaults = changed ? defaultsWith(now) : known;
        return changed;
    }

    /** Returns what fills in the settings that a layout leaves unset. Do not change it. */
    public GivenSettings defaults(boolean isConsole) {
        Defaults known = defaults;
        known = known != null ? known : read();
        return isConsole ? known.console() : known.other();
    }

    private synchronized Defaults read() {
        Defaults known = defaults;
        known = known != null ? known : defaultsWith(frameworksSettings());
        defaults = known;
        return known;
    }

    private GivenSettings frameworksSettings() {
        Framework known = framework;
        return known != null ? known.readConsoleSettings() : new GivenSettings();
    }

    private Defaults defaultsWith(GivenSettings frameworks) {
        GivenSettings other = new GivenSettings();
        other.masks.addAll(frameworks.masks);
        other.masks.addAll(masks);
        GivenSettings console = frameworks.over(new GivenSettings());
        console.masks.addAll(masks);
        console.theme = theme;
        boolean alike = framework == null && theme == null;
        return new Defaults(frameworks, alike ? other : console, other);
    }

    /** Returns the framework's say on colour as a value of Spring's switch, or null if it has none. */
    public @Nullable String colorSwitch() {
        Framework known = framework;
        ColorMode mode = known == null ? ColorMode.AUTO : known.colorSwitch();
        return mode == ColorMode.AUTO ? null : mode.toString();
    }

    /** Tells whether each appender is to say on stderr why it looks as it does. */
    public boolean isDebugging() {
        List<ConsoleOverride> given = ConsoleOverride.of("debug");
        Framework known = framework;
        return given.isEmpty()
                ? known != null && known.isDebugging()
                : List.of("true", "1", "on", "yes")
                        .contains(given.get(0).text().strip().toLowerCase(Locale.ROOT));
    }

    /** Loads a theme by name. If its class fails, its values are withheld, and that is an error and not a warning. */
    public Theme loadTheme(String name, Consumer<String> warnings) {
        List<String> mistakes = new ArrayList<>();
        Theme loaded = Theme.of(name, mistakes::add);
        for (String mistake : mistakes) {
            if (mistake.endsWith(Decoration.VALUES_ARE_WITHHELD)) {
                reportError("Setting \"theme\": " + mistake);
            } else {
                warnings.accept(mistake);
            }
        }
        return loaded;
    }

    private synchronized void reportError(String message) {
        if (!errors.add(message)) {
            return;
        }
        Status error = new ErrorStatus(message, "Logdye");
        if (framework == null) {
            context.getStatusManager().add(error);
            PrintedMistakes.printIfUnheard(context, error);
        } else {
            // Spring Boot refuses to start if it finds an error stored. Nothing leaks, so it is only printed.
            PrintedMistakes.print(error);
        }
    }
}
