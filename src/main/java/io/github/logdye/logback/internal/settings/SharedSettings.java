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

    private static final String KEY = SharedSettings.class.getName();

    private final Context context;
    private final List<Theme> masks = new ArrayList<>();
    private final Set<String> errors = new HashSet<>();
    private @Nullable Theme theme;
    private volatile @Nullable Framework framework;

    /** Null until it is needed: a framework's properties are complete only once it is setting Logback up. */
    private volatile @Nullable GivenSettings frameworks;

    private volatile GivenSettings forConsoles = new GivenSettings();
    private volatile GivenSettings forOthers = forConsoles;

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
        frameworks = null;
        Framework known = framework;
        if (known != null) {
            known.afterReset();
        }
    }

    /** Takes the framework of an application that is starting. The themes of an earlier application go. */
    public synchronized void useFramework(Framework starting) {
        if (framework != null) {
            theme = null;
            masks.clear();
        }
        framework = starting;
        frameworks = null;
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
        GivenSettings read = frameworks;
        if (read != null) {
            makeDefaults(read);
        }
    }

    /** Reads the framework's settings again, for those that came late. Returns whether they have changed. */
    public synchronized boolean reread() {
        GivenSettings now = framework != null ? framework.readConsoleSettings() : new GivenSettings();
        GivenSettings known = frameworks;
        boolean changed = known == null || !known.allText().equals(now.allText());
        if (changed) {
            makeDefaults(now);
        }
        return changed;
    }

    /** Returns what fills in the settings that a layout leaves unset. Do not change it. */
    public GivenSettings defaults(boolean isConsole) {
        if (frameworks == null) {
            reread();
        }
        return isConsole ? forConsoles : forOthers;
    }

    private void makeDefaults(GivenSettings read) {
        GivenSettings others = new GivenSettings();
        others.masks.addAll(read.masks);
        others.masks.addAll(masks);
        GivenSettings consoles = read.over(new GivenSettings());
        consoles.masks.addAll(masks);
        consoles.theme = theme;
        // Where they are one object, a layout that learns late that it is a console's is not read again.
        forConsoles = framework == null && theme == null ? others : consoles;
        forOthers = others;
        frameworks = read;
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
