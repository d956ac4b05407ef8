package io.github.logdye.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.pattern.EnsureExceptionHandling;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Theme;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.print.BytePrinter;
import io.github.logdye.internal.print.EventWrapper;
import io.github.logdye.internal.print.PrinterCodes;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.EscapeMode;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.logback.DyeConverter;
import io.github.logdye.logback.DyeEncoder;
import io.github.logdye.logback.DyeLayout;
import io.github.logdye.logback.Encoders;
import io.github.logdye.logback.Logs;
import io.github.logdye.logback.RandomLogs;
import io.github.logdye.logback.StripConverter;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.RoleLooks;
import io.github.logdye.logback.internal.encode.PatternFormat;
import io.github.logdye.logback.internal.encode.Styling;
import io.github.logdye.logback.internal.pattern.OwnConverters;
import io.github.logdye.logback.internal.pattern.PatternDialect;
import io.github.logdye.logback.internal.pattern.PatternReader;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.Settings;
import io.github.logdye.logback.internal.status.Failures;
import io.github.logdye.logback.internal.status.Warnings;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.text.StyledText;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
        Newlines newlines = random.pick(List.of(Newlines.values()));
        boolean compact = random.pick(List.of(true, false));
        boolean showEscapes = random.pick(List.of(true, false, false, false));
        DyeEncoder encoder = Encoders.dye(CONTEXT, pattern, colorSetting(depth), settings -> {
            settings.setTheme(theme);
            settings.setNewlines(newlines.name().toLowerCase(Locale.ROOT));
            settings.setStackTraces(compact ? "compact" : "full");
            settings.setEscapes(showEscapes ? "show" : "style");
        });
        // The third time, the encoder writes from its caches.
        String first = Encoders.text(encoder, event);
        encoder.encode(event);
        String output = first + Encoders.text(encoder, event);

        Warnings warnings = new Warnings(encoder);
        Styling styling = new Styling(
                Settings.parse(new GivenSettings(), false, warnings),
                Theme.of(theme).in(depth == ColorDepth.NONE ? "text" : "ansi"),
                new Symbols(UTF_8),
                true,
                false,
                compact,
                false,
                EventWrapper.NONE,
                Ownership.ofThisJvm(List.of()),
                Map.of(),
                warnings);
        EventText text = new EventText(
                new BytePrinter(new PrinterCodes(Printer.plain()), true, false),
                new LoggedText(newlines, showEscapes ? EscapeMode.SHOW : EscapeMode.STYLE),
                new Failures(encoder),
                RoleLooks.of(styling.theme(), styling.symbols(), styling.styled()),
                warnings);
        // Under an open range nothing is spliced, so the canvas holds the whole model.
        text.open();
        new PatternFormat(words(pattern)).fields(styling, event.getLevel()).forEach(field -> field.write(event, text));
        StyledText rendered = StyledTexts.of(text.canvas());
        // UTF-8 writes a lone surrogate as a question mark.
        StyledText model = StyledText.of(new String(rendered.toString().getBytes(UTF_8), UTF_8), rendered.ranges());
        return new Sample(output, model.append(model), depth);
    }

    private static String colorSetting(ColorDepth depth) {
        return COLOR_SETTINGS.get(Arrays.asList(ColorDepth.values()).indexOf(depth));
    }

    @SuppressWarnings("unchecked") // The map is raw, so that it links against every Logback version.
    private static List<Word> words(String pattern) {
        DyeLayout layout = new DyeLayout();
        layout.setContext(CONTEXT);
        OwnConverters own = new OwnConverters(DyeConverter.class, StripConverter.class);
        PatternDialect dialect =
                new PatternDialect(CONTEXT, layout.getEffectiveConverterMap(), own, new EnsureExceptionHandling());
        return new PatternReader(dialect, Set.of(), warning -> {
                    throw new AssertionError(warning);
                })
                .read(pattern);
    }
}
