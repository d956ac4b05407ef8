package io.github.logdye.logback;

import static io.github.logdye.logback.Encoders.text;
import static io.github.logdye.logback.MaskingWords.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.logback.RandomMasks.MaskingPattern;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Law 7, with stock Logback as the oracle: a secret that its output lacks is in none of ours, nor in a status. */
class HidingLawTest {
    private static final int EVENTS = 12;
    private static final Theme MASKS_ANOTHER_KEY =
            Theme.of("default").with("value.card", Dye.of().format(card -> "#"));

    private final LoggerContext context = Logs.configured(MaskingWords.rules()).context;

    @Property(seed = "7", tries = 1500, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void whatLogbackHidesStaysHidden(@ForAll long seed) {
        RandomMasks random = new RandomMasks(seed);
        MaskingPattern pattern = random.pattern();
        // Logback prints nothing at all for most mistakes, so the oracle gets the pattern as it was meant.
        Encoder<ILoggingEvent> stock = Encoders.stock(context, pattern.meant() + " ");
        Encoder<ILoggingEvent> unmasked = Encoders.stock(context, MaskingWords.without(pattern.meant()) + " ");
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
            // Most patterns hide a secret just by leaving its field out. Only the others put a mask to the test.
            boolean masked = hidden && showsSecret(text(unmasked, event));
            Statistics.label("fate").collect(masked ? "masked" : hidden ? "left out" : "shown");
        }
        assertThat(Logs.allStatuses(context)).as("%s", written).doesNotContain(SECRET);
        Statistics.label("fate").coverage(checker -> {
            checker.check("shown").percentage(share -> share > 10);
            checker.check("masked").percentage(share -> share > 5);
        });
    }

    /** Logback itself shows these secrets, so the oracle is what it does with the same event in no colour. */
    @Property(seed = "71", tries = 600, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aColourOnASecretUndoesNoMask(@ForAll long seed) {
        RandomMasks coloured = RandomMasks.coloured(seed, true);
        RandomMasks plain = RandomMasks.coloured(seed, false);
        String pattern = coloured.pattern().meant() + " ";
        Encoder<ILoggingEvent> stock = Encoders.stock(context, plain.pattern().meant() + " ");
        List<DyeEncoder> ours = List.of(
                Encoders.dye(context, pattern, "never", settings -> {}),
                Encoders.dye(context, pattern, "16", settings -> settings.setFit("always")),
                Encoders.html(context, pattern, settings -> {}));

        for (int i = 0; i < EVENTS; i++) {
            ILoggingEvent event = coloured.event();
            boolean hidden = !showsSecret(text(stock, plain.event()));
            for (DyeEncoder encoder : ours) {
                String output = text(encoder, event);
                assertThat(hidden && showsSecret(output))
                        .as("%s%n%s", pattern, output)
                        .isFalse();
            }
            Statistics.label("missed by Logback").collect(hidden && showsSecret(text(stock, event)));
        }
        Statistics.label("missed by Logback")
                .coverage(checker -> checker.check(true).percentage(share -> share > 2));
    }

    /** The console is taken over as Spring Boot and {@code restyle()} do it, and the mask comes before or after that. */
    @Property(seed = "72", tries = 600, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void soDoesWhatAMaskAfterTheEncoderHides(@ForAll long seed) {
        RandomMasks random = new RandomMasks(seed);
        LaterMask place = random.logs().pick(List.of(LaterMask.values()));
        String pattern = random.logs().pick(List.of("%p %m %kvp %mdc%n", "%highlight(%p) %t %c %marker %m%n%rEx"));
        boolean ownLayout = random.logs().pick(List.of(false, false, true));
        Theme theme = random.logs().pick(List.of(Theme.of("icons"), MASKS_ANOTHER_KEY));
        DyeEncoder named = Encoders.dye(context, pattern, "16", settings -> {});
        List<ILoggingEvent> events =
                Stream.<ILoggingEvent>generate(random::event).limit(EVENTS).toList();

        List<String> logbacks = place.write(events, pattern, ownLayout, random.mask(), null);
        List<String> ours = place.write(events, pattern, ownLayout, random.mask(), theme);

        for (int i = 0; i < EVENTS; i++) {
            boolean hidden = !showsSecret(logbacks.get(i));
            assertThat(ours.get(i))
                    .as("%s", place)
                    .contains(events.get(i).getLevel().toString());
            assertThat(hidden && showsSecret(ours.get(i)))
                    .as("%s%n%s", place, ours.get(i))
                    .isFalse();
            boolean atRisk = hidden && showsSecret(random.mask().apply(text(named, events.get(i))));
            Statistics.label("at risk from our text").collect(atRisk ? place : null);
        }
        Statistics.label("at risk from our text").coverage(checker -> {
            for (LaterMask each : LaterMask.values()) {
                checker.check(each).percentage(share -> share > 1);
            }
        });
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
