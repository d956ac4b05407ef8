package io.github.logdye.internal.screen;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.terminal.ConsoleOverride;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The settings that help a reader follow one request among many on a screen: {@code context}, {@code requestKeys} and
 * {@code repeats}.
 *
 * @param mdcKeys the MDC entries to show beside those of {@link ContextMode#AUTO}
 */
public record TrafficSettings(
        ContextMode context, List<String> mdcKeys, RequestKeys requestKeys, boolean foldsRepeats) {
    public static final TrafficSettings USUAL =
            new TrafficSettings(ContextMode.UNSET, List.of(), RequestKeys.USUAL, true);

    /** Nobody names an MDC key so; whoever writes one of these takes the setting for a switch. */
    private static final List<String> SWITCH_WORDS =
            List.of("true", "false", "on", "off", "yes", "no", "always", "never");

    /** What follows a message. */
    public enum ContextMode {
        /** As {@link #AUTO}, but with nothing that another output may hide. */
        UNSET,
        /** Key-values and the request's tag. */
        AUTO,
        /** Every MDC entry too. */
        ALL,
        NONE
    }

    /** Lays the environment variables, and then the system properties, over these. */
    public TrafficSettings onConsole(Consumer<String> warnings) {
        TrafficSettings settings = this;
        for (String name : List.of("context", "requestKeys", "repeats")) {
            List<ConsoleOverride> overrides = ConsoleOverride.of(name);
            for (int i = overrides.size() - 1; i >= 0; i--) {
                ConsoleOverride given = overrides.get(i);
                String lead = "Ignoring " + given.source() + "=" + Spelling.quote(given.text()) + ". ";
                settings = settings.with(name, given.text(), mistake -> warnings.accept(lead + mistake));
            }
        }
        return settings;
    }

    /** Takes one setting by its name in logback.xml. A mistake leaves it as it was. */
    public TrafficSettings with(String name, String text, Consumer<String> mistakes) {
        return switch (name) {
            case "context" -> withContext(Words.split(text), mistakes);
            case "requestKeys" -> withRequestKeys(Words.split(text), mistakes);
            default -> withRepeats(text.strip(), mistakes);
        };
    }

    private TrafficSettings withContext(List<String> words, Consumer<String> mistakes) {
        List<String> keys = new ArrayList<>();
        for (String word : words) {
            String lower = word.toLowerCase(Locale.ROOT);
            boolean standsAlone = lower.equals("all") || lower.equals("none");
            if (standsAlone && words.size() == 1) {
                ContextMode mode = lower.equals("all") ? ContextMode.ALL : ContextMode.NONE;
                return new TrafficSettings(mode, List.of(), requestKeys, foldsRepeats);
            }
            if (standsAlone || SWITCH_WORDS.contains(lower)) {
                mistakes.accept("It must be one of auto, all, none. Or list the MDC keys to show.");
                return this;
            }
            if (!lower.equals("auto")) {
                keys.add(word);
            }
        }
        return new TrafficSettings(ContextMode.AUTO, List.copyOf(keys), requestKeys, foldsRepeats);
    }

    private TrafficSettings withRequestKeys(List<String> keys, Consumer<String> mistakes) {
        if (keys.isEmpty() || SWITCH_WORDS.contains(keys.get(0).toLowerCase(Locale.ROOT))) {
            mistakes.accept("It must list the MDC keys that hold a request's id, such as traceId, requestId.");
            return this;
        }
        return new TrafficSettings(context, mdcKeys, new RequestKeys(keys), foldsRepeats);
    }

    private TrafficSettings withRepeats(String word, Consumer<String> mistakes) {
        if (!word.equalsIgnoreCase("fold") && !word.equalsIgnoreCase("keep")) {
            mistakes.accept("It must be one of fold, keep.");
            return this;
        }
        return new TrafficSettings(context, mdcKeys, requestKeys, word.equalsIgnoreCase("fold"));
    }
}
