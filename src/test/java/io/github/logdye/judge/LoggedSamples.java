package io.github.logdye.judge;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.DyeEncoder;
import io.github.logdye.logback.Encoders;
import io.github.logdye.logback.Logs;
import io.github.logdye.logback.RandomLogs;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.text.StyledText;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the encoder writes for random patterns, settings and hostile events. */
final class LoggedSamples {
    /** Each of these does something to a terminal that it reaches. */
    static final List<String> COMMANDS = List.of(
            "\033[A",
            "\033[H",
            "\033[2J",
            "\033[1K",
            "\033M",
            "\033c",
            "\033(0",
            "\033[?1049h",
            "\033[?25l",
            "\033[?7l",
            "\033[4h",
            "\033[6n",
            "\033]2;title\033\\",
            "\u009d0;title\u009c",
            "\u009bA",
            "\007",
            "\013",
            "\f",
            "\b",
            "\r");

    private static final List<String> PIECES =
            Stream.concat(RandomLogs.HOSTILE.stream(), COMMANDS.stream()).toList();
    private static final List<String> THEMES = List.of("default", "none", "dark", "light", "mono", "badges", "icons");
    private static final List<String> COLOR_SETTINGS = List.of("never", "16", "256", "truecolor");
    private static final LoggerContext CONTEXT = Logs.newContext();

    private final RandomLogs random;

    LoggedSamples(long seed) {
        random = new RandomLogs(seed, PIECES);
    }

    Sample event() {
        return sample(random.pattern(true).text() + "%msg%n", random.pick(THEMES), random.event());
    }

    /** A line whose bar must stand in a known column, since each field is cut or padded to its width. */
    Sample columns(int width) {
        String fixed = random.pick(List.of("%N.N", "%-N.N", "%N.-N", "%-N.-N")).replace("N", Integer.toString(width));
        String content = random.pick(List.of("msg", "thread", "red(%msg %kvp){}"));
        ILoggingEvent event;
        // A tab or a line end has no width to speak of.
        do {
            event = random.event();
        } while ((event.getFormattedMessage() + event.getThreadName() + event.getKeyValuePairs())
                .matches("(?s).*[\t\n].*"));
        return sample(fixed + content + "¦%nopex", "dark", event);
    }

    private Sample sample(String pattern, String theme, ILoggingEvent event) {
        ColorDepth depth = random.pick(List.of(ColorDepth.values()));
        String newlines = random.pick(List.of("keep", "indent", "escape"));
        String stackTraces = random.pick(List.of("compact", "full"));
        String escapes = random.pick(List.of("show", "style", "style", "style"));
        Consumer<DyeEncoder> settings = encoder -> {
            encoder.setTheme(theme);
            encoder.setNewlines(newlines);
            encoder.setStackTraces(stackTraces);
            encoder.setEscapes(escapes);
        };
        DyeEncoder encoder = Encoders.dye(CONTEXT, pattern, colorSetting(depth), settings);
        String first = Encoders.text(encoder, event);
        // After some events, the encoder takes its fast path and writes from its caches.
        for (int i = 0; i < 20; i++) {
            encoder.encode(event);
        }
        String output = first + Encoders.text(encoder, event);

        // Reading keeps only text, styles and links, so the terminal disagrees if anything else was written.
        // At 16 colours, labels and greys change more than their colour.
        String fullColor = depth == ColorDepth.ANSI_256 ? "truecolor" : colorSetting(depth);
        StyledText model = StyledText.parse(Encoders.text(Encoders.dye(CONTEXT, pattern, fullColor, settings), event));
        return new Sample(output, model.append(model), depth);
    }

    private static String colorSetting(ColorDepth depth) {
        return COLOR_SETTINGS.get(Arrays.asList(ColorDepth.values()).indexOf(depth));
    }
}
