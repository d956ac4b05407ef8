package io.github.logdye.logback;

import static io.github.logdye.logback.Encoders.text;
import static io.github.logdye.logback.MaskingWords.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.Encoder;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Law 7 where somebody is looking, and a screen may add to the pattern's text or put it in another order. */
@PropertyDefaults(tries = 600, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class ScreenHidingLawTest {
    private static final int EVENTS = 12;

    private final LoggerContext context = Logs.configured(MaskingWords.rules() + WatchedConsole.BOOTS_WORDS).context;

    private DyeEncoder watched(String pattern, String fit, RandomLogs random) {
        ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
        console.setContext(context);
        return Encoders.dye(context, pattern, random.pick(List.of("never", "256")), encoder -> {
            encoder.setParent(console);
            encoder.setScreen("true");
            encoder.setFit(fit);
            encoder.addContext("all");
            encoder.setRequestKeys("user");
            // No row ends within the secret at this width.
            encoder.setWidth("10000");
        });
    }

    @Property(seed = "73")
    void aPatternOfOnesOwnShowsNoMoreThanUnderLogback(@ForAll long seed) {
        RandomMasks random = new RandomMasks(seed);
        String pattern = "%d %p " + random.pattern().meant() + " %replace(%m){'(?s).+', 'text'}%n";
        Encoder<ILoggingEvent> stock = Encoders.stock(context, pattern);
        DyeEncoder wrapped = watched(pattern, "auto", random.logs());
        DyeEncoder inColumns = watched(pattern, "columns", random.logs());

        for (int i = 0; i < EVENTS; i++) {
            ILoggingEvent event = random.event();
            boolean hidden = !showsSecret(text(stock, event));
            List<String> outputs = List.of(text(wrapped, event), text(inColumns, event));

            assertThat(outputs).as("%s", pattern).noneMatch(output -> hidden && showsSecret(output));
            Statistics.collect(
                    !hidden ? "shown" : outputs.get(0).equals(outputs.get(1)) ? "hidden" : "hidden in columns");
        }
        Statistics.coverage(checker -> checker.check("hidden in columns").percentage(share -> share > 10));
    }

    /** A field that Boot's pattern only lacks may show, so this asks for the secrets that a mask has taken out. */
    @Property(seed = "74")
    void whatAMaskInBootsPatternHidesIsNotAddedAsContext(@ForAll long seed) {
        RandomMasks random = new RandomMasks(seed);
        String words = random.pattern().meant() + " ";
        String pattern = random.logs()
                .pick(List.of(
                        WatchedConsole.bootsPattern("%5p " + words, "%wEx"),
                        WatchedConsole.bootsPattern("%5p", words, "%wEx"),
                        WatchedConsole.bootsPattern("%5p", words)));
        // Boot's own widths are no masks, and a screen shortens the whole names.
        String uncut = pattern.replace("%15.15t", "%t").replace("%-40.40logger", "%logger");
        Encoder<ILoggingEvent> stock = Encoders.stock(context, uncut);
        Encoder<ILoggingEvent> unmasked = Encoders.stock(context, MaskingWords.without(uncut));
        DyeEncoder ours = watched(pattern, "auto", random.logs());

        for (int i = 0; i < EVENTS; i++) {
            ILoggingEvent event = random.event();
            boolean masked = !showsSecret(text(stock, event)) && showsSecret(text(unmasked, event));
            String output = text(ours, event);

            assertThat(masked && showsSecret(output))
                    .as("%s%n%s", pattern, output)
                    .isFalse();
            Statistics.collect(masked);
        }
        Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 1));
    }

    private static boolean showsSecret(String output) {
        return output.toLowerCase(Locale.ROOT).contains(SECRET);
    }
}
