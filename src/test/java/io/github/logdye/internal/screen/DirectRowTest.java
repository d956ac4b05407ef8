package io.github.logdye.internal.screen;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.internal.find.TokenScanner;
import io.github.logdye.internal.print.BytePrinter;
import io.github.logdye.internal.print.PrinterCodes;
import io.github.logdye.internal.read.TraceReader;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the fast path to the bytes of the layout. */
class DirectRowTest {
    private static final int EVENTS = 4_000;
    private static final List<Integer> WIDTHS = List.of(0, 30, 60, 80, 99, 100, 120, 159, 160, 200);
    private static final List<String> ODD_TIMES =
            List.of("", "9:57", "09:57:01,3", "2026-12-21 09:57:01.037", "\033[31m09:57", "九時", "9\t57", "\ud83d");
    private static final List<String> LEVELS =
            List.of("INFO", "DEBUG", "WARN", "ERROR", "FATAL", "AUDIT", "", "A_LEVEL_OF_ITS_OWN");
    private static final List<String> NAMES = List.of(
            "",
            "main",
            "com.acme.Orders",
            "o.s.b.w.e.tomcat.TomcatWebServer",
            "a.LocalContainerEntityManagerFactoryBean$Inner",
            "http-nio-8080-exec-12",
            "日本語.注文サービスの長い名前",
            "two\nlines",
            "x".repeat(300));
    private static final List<String> VALUES =
            List.of("7", "acme", "4bf92f3577b34da6", "two words", "", "日本語", "a\nb", "a\tb", "\033[1mbold", "id\ud83d");
    private static final List<String> PIECES =
            List.of("word", "order 17", " ", "Zoë", "🚀", "e\u0301", "|", "x".repeat(20));
    private static final List<String> ODD_PIECES = List.of("\n", "\r\n", "\t", "\ud83d");
    private static final List<Style> STYLES = List.of(
            Style.NONE,
            Style.of("red"),
            Style.of("bold bg-blue"),
            Style.of("underline").withLink("https://example.com"));

    private final Random random = new Random(25);
    private final LayoutCaller caller = LayoutCaller.with(new TokenScanner());

    static List<Theme> themes() {
        Theme usual = Theme.of("default");
        return List.of(
                Theme.none(),
                usual,
                Theme.of("badges"),
                Theme.of("icons"),
                usual.withPrefix("logger", "<").withSuffix("thread", "!").withPrefix("key", "#"),
                usual.with("time", "hashed")
                        .with("thread", "hashed")
                        .with("value", "hashed")
                        .with("request", "bold"),
                usual.with("value", Dye.of("red").format(values -> "masked")));
    }

    @ParameterizedTest
    @MethodSource("themes")
    void printsWhatTheLayoutDoesOrNothing(Theme theme) {
        assertThat(printedDirectly(theme, true)).isGreaterThan(EVENTS / 10);
        assertThat(printedDirectly(theme, false)).isGreaterThan(EVENTS / 10);
    }

    @Test
    void leavesALabelThatMayChangeToTheLayout() {
        AtomicInteger calls = new AtomicInteger();
        Dye counting = Dye.of("red").prefix(calls::incrementAndGet);

        for (String role : List.of("time", "level.warn", "logger", "logger.app", "thread")) {
            assertThat(printedDirectly(Theme.of("default").with(role, counting), true))
                    .as(role)
                    .isZero();
        }
    }

    private int printedDirectly(Theme theme, boolean isStyled) {
        SampleEvent sample = new SampleEvent("");
        sample.theme = theme;
        ScreenLayout layout = sample.layout();
        PrinterCodes codes = new PrinterCodes(Printer.ansi(ColorDepth.ANSI_256));
        BytePrinter printer = new BytePrinter(codes, isStyled, false);
        DirectRow direct = new DirectRow(layout, caller, printer);
        int printed = 0;
        for (int i = 0, width = 0; i < EVENTS; i++) {
            width = i % 100 == 0 ? WIDTHS.get(i / 100 % WIDTHS.size()) : width;
            Canvas message = message();
            ScreenEvent event = event(StyledTexts.of(message));
            printer.clear();

            if (direct.print(event, message, width)) {
                BytePrinter general = new BytePrinter(codes, isStyled, false);
                layout.rows(event, width, caller).printTo(general);
                assertThat(printer.toString()).as("%s at %d", event, width).isEqualTo(general.toString());
                printed++;
            } else {
                assertThat(printer.size()).isZero();
                assertThat(StyledTexts.of(message)).isEqualTo(event.message());
            }
        }
        return printed;
    }

    private Canvas message() {
        Canvas message = new Canvas();
        for (int i = random.nextInt(8); i > 0; i--) {
            message.append(pick(isRare() ? ODD_PIECES : PIECES), pick(STYLES));
        }
        message.style(0, isRare() ? message.length() : 0, Style.of("italic"));
        return message;
    }

    private ScreenEvent event(StyledText message) {
        String level = pick(LEVELS);
        String time = isRare() ? pick(ODD_TIMES) : "09:57:01.037";
        List<ContextEntry> context = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            context.add(ContextEntry.text(pick(List.of("user", "traceId")), pick(VALUES)));
        }
        return new ScreenEvent(
                new Head(0, time, Severity.named(level), level, pick(NAMES), random.nextBoolean(), pick(NAMES)),
                isRare() ? List.of("SUCCESS") : List.of(),
                random.nextBoolean() ? ContextEntry.text("traceId", pick(VALUES)) : null,
                message,
                context,
                isRare() ? TraceReader.read("a.BrokenException") : Trace.NONE);
    }

    private boolean isRare() {
        return random.nextInt(12) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
