package io.github.logdye.logback;

import static io.github.logdye.logback.Encoders.text;
import static io.github.logdye.logback.MaskingWords.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import io.github.logdye.logback.RandomMasks.MaskingPattern;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Law 7, with stock Logback as the oracle: a secret that its output lacks is in none of ours, nor in a status. */
class HidingLawTest {
    private static final int EVENTS = 12;

    private final LoggerContext context = Logs.configured(MaskingWords.rules()).context;

    @Property(seed = "7", tries = 1500, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void whatLogbackHidesStaysHidden(@ForAll long seed) {
        RandomMasks random = new RandomMasks(seed);
        MaskingPattern pattern = random.pattern();
        // Logback prints nothing at all for most mistakes, so the oracle gets the pattern as it was meant.
        Encoder<ILoggingEvent> stock = Encoders.stock(context, pattern.meant() + " ");
        context.getStatusManager().clear();
        Consumer<DyeEncoder> settings = LawsTest.settings(random.logs());
        String written = pattern.written() + " ";
        List<DyeEncoder> ours = List.of(
                Encoders.dye(context, written, "never", settings),
                Encoders.dye(context, written, "truecolor", settings),
                Encoders.dye(context, written, "16", settings.andThen(encoder -> encoder.setEscapes("raw"))),
                Encoders.dye(context, written, "16", settings.andThen(encoder -> encoder.setFit("always"))),
                Encoders.html(context, written, settings));
        for (int i = 0; i < EVENTS; i++) {
            ILoggingEvent event = random.event();
            boolean hidden = !showsSecret(text(stock, event));
            for (DyeEncoder encoder : ours) {
                String output = text(encoder, event);
                assertThat(hidden && showsSecret(output))
                        .as("%s%n%s", written, output)
                        .isFalse();
            }
            Statistics.label("hidden").collect(hidden);
        }
        assertThat(Logs.allStatuses(context)).as("%s", written).doesNotContain(SECRET);
        Statistics.label("hidden").coverage(checker -> checker.check(false).percentage(share -> share > 10));
    }

    @Property(seed = "77", tries = 300, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theFittedColumnsShowNoMoreThanOurOwnPattern(@ForAll long seed) {
        RandomMasks random = new RandomMasks(seed);
        String rule = random.logs()
                .pick(List.of(
                        "",
                        Logs.word("msg", MaskingWords.MaskedMessage.class),
                        Logs.word("kvp", MaskingWords.MaskedTrace.class)));
        LoggerContext own = Logs.configured(rule).context;
        DyeEncoder fitted = Encoders.dye(
                own, null, "16", LawsTest.settings(random.logs()).andThen(encoder -> encoder.setFit("always")));
        Encoder<ILoggingEvent> stock = Encoders.stock(own, fitted.getPattern());
        for (int i = 0; i < EVENTS; i++) {
            ILoggingEvent event = random.event();
            String output = text(fitted, event);
            assertThat(!showsSecret(text(stock, event)) && showsSecret(output))
                    .as("%s", output)
                    .isFalse();
        }
    }

    private static boolean showsSecret(String output) {
        return output.toLowerCase(Locale.ROOT).contains(SECRET);
    }
}
