package io.github.logdye.cli;

import io.github.logdye.Theme;
import io.github.logdye.cli.view.HiddenFields;
import io.github.logdye.cli.view.ViewOptions;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.internal.terminal.FitMode;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.trace.StackTraces;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the command line asks for. */
final class Arguments {
    static final String STDIN = "-";

    private static final String COMMANDS = "use view, html or strip";
    private static final List<String> FOR_VIEW_ONLY = List.of("--color", "--width", "--fit");
    private static final List<String> FOR_EVENTS =
            List.of("--theme", "--level", "--grep", "--hide", "--stack-traces", "--app-packages");
    private static final String CHARSET = "--charset";

    enum Action {
        HELP,
        VERSION,
        STRIP,
        HTML,
        VIEW
    }

    private final Set<String> options = new LinkedHashSet<>();
    private final List<String> files = new ArrayList<>();
    private Action action = Action.HELP;
    private Charset charset = StandardCharsets.UTF_8;
    private ColorMode color = ColorMode.AUTO;
    private int width = TerminalWidth.AUTO;
    private @Nullable Theme theme;
    private @Nullable FitMode fit;
    private @Nullable Severity least;
    private @Nullable Pattern grep;
    private final List<String> hidden = new ArrayList<>();
    private StackTraces stackTraces = StackTraces.AUTO;
    private final List<String> appPackages = new ArrayList<>();

    private Arguments() {}

    /** Throws IllegalArgumentException with a message for the user. */
    static Arguments parse(String... args) {
        Arguments parsed = new Arguments();
        List<String> words = parsed.files;
        for (Iterator<String> rest = List.of(args).iterator(); rest.hasNext(); ) {
            String arg = rest.next();
            int equals = arg.indexOf('=');
            String option = equals < 0 ? arg : arg.substring(0, equals);
            if (arg.equals(STDIN) || !arg.startsWith("-")) {
                words.add(arg);
            } else if (arg.equals("--")) {
                rest.forEachRemaining(words::add);
            } else if (arg.equals("--help") || arg.equals("-h")) {
                return parsed;
            } else if (arg.equals("--version")) {
                parsed.action = Action.VERSION;
                return parsed;
            } else if (option.equals(CHARSET) || FOR_VIEW_ONLY.contains(option) || FOR_EVENTS.contains(option)) {
                parsed.set(option, equals >= 0 ? arg.substring(equals + 1) : rest.hasNext() ? rest.next() : "");
            } else {
                throw new IllegalArgumentException("unknown option " + Spelling.quote(arg) + meant(option));
            }
        }
        if (words.isEmpty()) {
            throw new IllegalArgumentException("no command: " + COMMANDS);
        }
        parsed.action = actionNamed(words.remove(0));
        parsed.checkOptionsSuitAction();
        return parsed;
    }

    private static String meant(String option) {
        List<String> known = new ArrayList<>(FOR_EVENTS);
        known.addAll(FOR_VIEW_ONLY);
        known.addAll(List.of(CHARSET, "--version", "--help"));
        String meant = Spelling.likely(option, known);
        return meant == null ? "" : ": did you mean " + meant + "?";
    }

    private static Action actionNamed(String name) {
        return switch (name) {
            case "strip" -> Action.STRIP;
            case "html" -> Action.HTML;
            case "view" -> Action.VIEW;
            default -> throw new IllegalArgumentException("unknown command " + Spelling.quote(name) + ": " + COMMANDS);
        };
    }

    private void set(String option, String value) {
        if (!options.add(option) && option.equals("--grep")) {
            throw new IllegalArgumentException("--grep is given twice: join the patterns with |");
        }
        switch (option) {
            case CHARSET -> charset = valid(charsetNamed(value), option, "a name such as windows-1252", value);
            case "--color" -> color = valid(ColorMode.parse(value), option, "one of " + ColorMode.CHOICES, value);
            case "--width" -> {
                int cells = TerminalWidth.parse(value);
                width = valid(cells < 0 ? null : cells, option, TerminalWidth.CHOICES, value);
            }
            case "--fit" -> fit = valid(FitMode.parse(value), option, "auto, always or never", value);
            case "--grep" -> grep = regex(valid(value.isEmpty() ? null : value, option, "a regex", value));
            case "--hide" -> {
                List<String> keys = Stream.of(value.split(",", -1))
                        .map(String::strip)
                        .filter(key -> !key.isEmpty())
                        .toList();
                hidden.addAll(valid(keys.isEmpty() ? null : keys, option, "a list such as process,user.id", value));
            }
            case "--theme" ->
                theme = Theme.of(valid(value.isBlank() ? null : value, option, "a name or a file", value));
            case "--level" ->
                least = valid(Severity.named(value.strip()), option, "trace, debug, info, warn or error", value);
            case "--stack-traces" ->
                stackTraces = valid(stackTracesNamed(value), option, "auto, full or compact", value);
            default -> {
                List<String> names = Ownership.packagesIn(value);
                appPackages.addAll(
                        valid(names.isEmpty() ? null : names, option, "a list such as com.acme,shop", value));
            }
        }
    }

    private static <T> T valid(@Nullable T parsed, String option, String choices, String value) {
        if (parsed == null) {
            throw new IllegalArgumentException(option + " takes " + choices + ", not " + Spelling.quote(value));
        }
        return parsed;
    }

    private static Pattern regex(String text) {
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            int position = Math.max(1, Math.min(e.getIndex() + 1, text.length()));
            throw new IllegalArgumentException(
                    "--grep takes a regex, but " + Spelling.quote(text) + " has a mistake at position " + position
                            + ": " + e.getDescription(),
                    e);
        }
    }

    private static @Nullable Charset charsetNamed(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static @Nullable StackTraces stackTracesNamed(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "auto" -> StackTraces.AUTO;
            case "full" -> StackTraces.FULL;
            case "compact" -> StackTraces.COMPACT;
            default -> null;
        };
    }

    private void checkOptionsSuitAction() {
        for (String option : options) {
            if (action != Action.VIEW && FOR_VIEW_ONLY.contains(option)) {
                throw new IllegalArgumentException(option + " is for view");
            }
            if (action == Action.STRIP && !(option.equals(CHARSET) && charset.equals(StandardCharsets.UTF_8))) {
                throw new IllegalArgumentException(option + " is for html and view: strip keeps the bytes as they are");
            }
        }
    }

    Action action() {
        return action;
    }

    /** Never empty. */
    List<String> files() {
        return files.isEmpty() ? List.of(STDIN) : files;
    }

    /** For inputs that do not show their own. */
    Charset charset() {
        return charset;
    }

    ColorMode color() {
        return color;
    }

    /** Null if the environment is to decide. */
    @Nullable
    FitMode fit() {
        return fit;
    }

    int width() {
        return width;
    }

    /** Tells whether an option was given that means something only for a log that is read as events. */
    boolean shapesEvents() {
        return !Collections.disjoint(options, FOR_EVENTS);
    }

    /** Takes the theme that the environment names, if any. */
    ViewOptions viewOptions(@Nullable String otherTheme, Consumer<String> warnings) {
        Theme chosen = theme != null ? theme : Theme.of(otherTheme == null ? "default" : otherTheme, warnings);
        return new ViewOptions(chosen, least, grep, new HiddenFields(hidden), stackTraces, List.copyOf(appPackages));
    }
}
