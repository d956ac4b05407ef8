package io.github.logdye.logback;

import static io.github.logdye.logback.Encoders.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.status.Status;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Laws 1 to 6, on random patterns, settings and events. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class LawsTest {
    private static final int EVENTS = 8;
    private static final List<String> DEPTHS = List.of("16", "256", "truecolor");
    private static final List<String> THEMES = List.of("default", "none", "dark", "light", "mono", "badges", "icons");

    private final LoggerContext context = Logs.newContext();

    @Property(seed = "1")
    void withColourOffTheBytesAreLogbacks(@ForAll long seed) {
        assertDropIn(new RandomLogs(seed, RandomLogs.TAME), true);
        assertDropIn(new RandomLogs(seed, RandomLogs.WIDE), false);
    }

    private void assertDropIn(RandomLogs random, boolean widths) {
        RandomLogs.Pattern pattern = random.pattern(widths);
        var stock = Encoders.stock(context, pattern.colorless());
        DyeEncoder ours = Encoders.dye(context, pattern.text(), "never", encoder -> {});
        DyeLayout layout = layout(pattern.text(), "never");
        for (int i = 0; i < EVENTS; i++) {
            ILoggingEvent event = random.event();
            assertThat(text(ours, event)).as("%s", pattern.text()).isEqualTo(text(stock, event));
            assertThat(layout.doLayout(event))
                    .as("%s", pattern.text())
                    .isEqualTo(stock.getLayout().doLayout(event));
        }
    }

    @Property(seed = "2")
    void colourChangesNoText(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        String pattern = random.pattern(true).text();
        Consumer<DyeEncoder> settings = settings(random);
        DyeEncoder colored = Encoders.dye(context, pattern, random.pick(DEPTHS), settings);
        DyeEncoder plain = Encoders.dye(context, pattern, "never", settings);
        for (int i = 0; i < EVENTS; i++) {
            ILoggingEvent event = random.event();
            assertThat(Screen.of(text(colored, event)).text()).as("%s", pattern).isEqualTo(text(plain, event));
            assertThat(Dye.strip(text(colored, event))).as("%s", pattern).isEqualTo(text(plain, event));
        }
    }

    @Property(seed = "3")
    void everyLineStandsAlone(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        String pattern = random.pattern(true).text();
        DyeEncoder encoder = Encoders.dye(context, pattern, random.pick(DEPTHS), settings(random));
        for (int i = 0; i < EVENTS; i++) {
            for (String line : text(encoder, random.event()).split("\r?\n", -1)) {
                assertThat(Screen.of(line).finalStyle()).as("%s", pattern).isEmpty();
            }
        }
    }

    @Property(seed = "4")
    void nestingRestores(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        String outer = random.pick(List.of("bold", "dim", "red", "bold underline #102030 bg-blue", "dim italic cyan"));
        String inner = random.pattern(true).text();
        String pattern = "%dye(⟦" + inner + "%nopex⟧){" + outer + "}";
        Screen screen = Screen.of(text(Encoders.dye(context, pattern, "truecolor", settings(random)), random.event()));
        assertThat(screen.styleOf("⟦")).isEqualTo(outer);
        assertThat(screen.styleOf("⟧")).as("%s", pattern).isEqualTo(outer);
    }

    @Property(seed = "5")
    void loggedTextStylesNothingOutsideItsField(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        String fields = "%thread⟦%logger⟦%msg⟦%kvp⟦%mdc⟦%X{user}⟦%marker⟦%-9.9msg⟦%replace(%msg){'m', '['}⟦%ex⟦";
        String pattern = random.pick(List.of(fields, "%replace(" + fields + "){'[\\r\\n]', ''}"));
        // Screen refuses any control character that could move the cursor.
        Screen screen = Screen.of(
                text(Encoders.dye(context, pattern, "truecolor", encoder -> encoder.setTheme("none")), random.event()));
        for (int i = 0; i < screen.text().length(); i++) {
            assertThat(screen.styles().get(i)).doesNotContain("hidden", "blink", "<");
            if (screen.text().charAt(i) == '⟦') {
                assertThat(screen.styles().get(i)).isEmpty();
            }
        }
        assertThat(screen.text().chars().filter(c -> c == '⟦')).hasSize(10);
    }

    @Property(seed = "55")
    void loggedTextNeverBecomesHtml(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        String pattern = random.pattern(true).text();
        Consumer<DyeEncoder> settings = settings(random);
        DyeHtmlEncoder html = Encoders.html(context, pattern, settings);
        DyeEncoder plain = Encoders.dye(context, pattern, "never", settings);
        for (int i = 0; i < EVENTS; i++) {
            ILoggingEvent event = random.event();
            assertThat(HtmlText.of(text(html, event))).as("%s", pattern).isEqualTo(text(plain, event) + "\n");
        }
    }

    @Property(seed = "6")
    void whenStylingFailsTheEventKeepsItsTextWithOneStatus(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        Supplier<String> failing = random.pick(List.<Supplier<String>>of(
                () -> null,
                () -> {
                    throw new IllegalStateException("broken");
                },
                () -> {
                    throw new NoClassDefFoundError("broken");
                }));
        Dye broken = random.pick(List.of(
                Dye.of("red").prefix(failing),
                Dye.of("red").suffix(failing),
                Dye.of("red").format(arguments -> failing.get())));
        String pattern = "%logger " + random.pattern(true).text();
        LoggerContext own = Logs.newContext();
        Theme theme = Theme.of("none").with("logger", broken).with("number", "cyan");
        DyeEncoder encoder = Encoders.dye(own, pattern, "16", settings -> settings.useTheme(theme));
        DyeEncoder plain = Encoders.dye(pattern, "never");
        ILoggingEvent event = random.event();
        for (int again = 0; again < 3; again++) {
            assertThat(Screen.of(text(encoder, event)).text()).as("%s", pattern).isEqualTo(text(plain, event));
        }
        List<Status> warnings = new ArrayList<>(own.getStatusManager().getCopyOfStatusList());
        warnings.removeIf(status -> !status.getMessage().contains("failed"));
        assertThat(warnings).as("%s", pattern).hasSize(1);

        String html = text(Encoders.html(own, pattern, settings -> settings.useTheme(theme)), event);
        assertThat(HtmlText.of(html)).as("%s", pattern).isEqualTo(text(plain, event) + "\n");
    }

    @Property(seed = "8")
    void theLayoutAndTheEncoderAgree(@ForAll long seed) {
        RandomLogs random = new RandomLogs(seed, RandomLogs.HOSTILE);
        String pattern = random.pattern(true).text();
        ILoggingEvent event = random.event();
        assertThat(layout(pattern, "256").doLayout(event).getBytes(UTF_8))
                .as("%s", pattern)
                .isEqualTo(Encoders.dye(context, pattern, "256", encoder -> {}).encode(event));
    }

    private DyeLayout layout(String pattern, String color) {
        DyeLayout layout = new DyeLayout();
        layout.setContext(context);
        layout.setPattern(pattern);
        layout.setColor(color);
        layout.start();
        return layout;
    }

    static Consumer<DyeEncoder> settings(RandomLogs random) {
        String theme = random.pick(THEMES);
        String newlines = random.pick(List.of("keep", "indent", "escape"));
        String escapes = random.pick(List.of("style", "style", "show"));
        String traces = random.pick(List.of("full", "compact"));
        boolean custom = random.pick(List.of(true, false, false));
        String clashing =
                random.pick(List.of("argument", "argument", "message", "number", "key", "value", "punctuation"));
        String clash = random.pick(List.of("red bg-blue", "plain dim", "hashed"));
        return encoder -> {
            StyleSetting over = new StyleSetting();
            over.setName(clashing);
            over.setDye(clash);
            encoder.addStyle(over);
            encoder.setTheme(theme);
            encoder.setNewlines(newlines);
            encoder.setEscapes(escapes);
            encoder.setStackTraces(traces);
            if (custom) {
                RuleSetting rule = new RuleSetting();
                rule.setMatch("(?s)e.{1,9}");
                rule.setDye("underline bg-blue");
                encoder.addRule(rule);
                StyleSetting style = new StyleSetting();
                style.setName("thread");
                style.setDye("hashed");
                style.setPrefix("@");
                encoder.addStyle(style);
            }
        };
    }
}
