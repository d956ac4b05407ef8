package io.github.logdye.logback;

import static io.github.logdye.logback.Encoders.text;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The laws on a fitted console, from the event to its bytes. {@link HidingLawTest} has the seventh. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class FittedLawsTest {
    private static final int EVENTS = 8;

    private final LoggerContext context = Logs.newContext();

    private static Consumer<DyeEncoder> fitted(RandomLogs random) {
        String width = random.pick(List.of("20", "80", "120", "200"));
        return LawsTest.settings(random).andThen(encoder -> {
            encoder.setFit("always");
            encoder.setWidth(width);
        });
    }

    private static String pattern(RandomLogs random) {
        return random.pick(List.of(true, true, false))
                ? null
                : random.pattern(true).text() + "%msg%n";
    }

    @Property(seed = "1")
    void whatIsNoConsoleIsNotFittedByDefault(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.TAME);
        DyeEncoder ours = Encoders.dye(context, null, "never", encoder -> encoder.setWidth("80"));
        ILoggingEvent event = random.event();
        assertThat(text(ours, event)).isEqualTo(text(Encoders.stock(context, ours.getPattern()), event));
    }

    // Screen refuses any control character that could move the cursor, which is law 5.
    @Property(seed = "2")
    void colourChangesNoTextAndEveryLineStandsAlone(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        String pattern = pattern(random);
        Consumer<DyeEncoder> settings = fitted(random);
        DyeEncoder colored = Encoders.dye(context, pattern, "256", settings);
        DyeEncoder plain = Encoders.dye(context, pattern, "never", settings);
        for (int i = 0; i < EVENTS; i++) {
            ILoggingEvent event = random.event();
            String output = text(colored, event);
            assertThat(Screen.of(output).text()).as("%s", pattern).isEqualTo(text(plain, event));
            for (String line : output.split("\r?\n", -1)) {
                assertThat(Screen.of(line).finalStyle()).as("%s", pattern).isEmpty();
            }
            assertThat(text(Encoders.dye(context, pattern, "256", settings), event))
                    .as("%s", pattern)
                    .isEqualTo(output);
        }
        assertThat(Logs.allStatuses(context)).as("%s", pattern).doesNotContain("failed");
    }

    @Property(seed = "4")
    void nestingRestoresAcrossWrappedRows(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        DyeEncoder encoder = Encoders.dye(context, "%dye(⟦ %msg %kvp ⟧){italic cyan}%n%nopex", "16", fitted(random));
        assertThat(Screen.of(text(encoder, random.event())).styleOf("⟧")).isEqualTo("italic cyan");
    }

    @Property(seed = "5")
    void onlyAnEventsFirstRowStartsAtTheEdge(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        DyeEncoder encoder = Encoders.dye(context, null, "never", fitted(random));
        for (int i = 0; i < EVENTS; i++) {
            String output = text(encoder, random.event());
            assertThat(output.lines().skip(1)).as("%s", output).allMatch(row -> row.isEmpty() || row.startsWith(" "));
        }
    }

    @Property(seed = "6")
    void whenStylingFailsTheEventKeepsItsText(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        Theme theme = Theme.of("default").with("time", Dye.of("red").prefix(() -> null));
        Consumer<DyeEncoder> fit = encoder -> encoder.setFit("always");
        ILoggingEvent event = random.event();
        assertThat(Dye.strip(text(
                        Encoders.dye(context, null, "16", fit.andThen(encoder -> encoder.useTheme(theme))), event)))
                .isEqualTo(text(Encoders.dye(context, null, "never", fit), event));
    }
}
