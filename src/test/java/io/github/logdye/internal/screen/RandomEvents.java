package io.github.logdye.internal.screen;

import io.github.logdye.Theme;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.Random;

/** Seeded events with awkward parts, among them text that is made to look like another event. */
public final class RandomEvents {
    /** Starts each message, so that a test can find its column. */
    public static final String FIRST_WORD = "¦";

    /** No event's own level is this one. */
    public static final String FORGED = "12:00:00 DEBUG";

    private static final List<String> PIECES = List.of(
            " ",
            " ",
            " ",
            " ",
            " ",
            "   ",
            "\n",
            "\r\n",
            "\n  ",
            "\t",
            "a",
            "word",
            "order=17",
            "日本語",
            "🚀",
            "e\u0301",
            "|",
            "+--+",
            "{\"id\":7,\"tags\":[\"a b\",",
            "]}",
            "Cart(id=1, ",
            "select a.b,c.d from e where f=1 and ",
            "\"",
            "。",
            "https://example.com/a/long/path?with=query",
            "x".repeat(70),
            " ".repeat(40),
            FORGED + " forged",
            FORGED.replace(' ', '\u00a0'));
    private static final List<ContextEntry> CONTEXT =
            List.of(ContextEntry.text("user", "ada lovelace"), ContextEntry.literal("order", "17"));
    private static final List<String> TRACE_LINES = List.of(
            "\tat com.acme.Orders.place(Orders.java:31) ~[shop.jar:1]",
            "\tat org.h2.Driver.connect(Native Method)",
            "\tat java.base/java.lang.Thread.run(Thread.java:840)",
            "\t... 3 common frames omitted",
            "Caused by: java.io.IOException: ",
            "\tSuppressed: a.B: ",
            "Wrapped by: ",
            "Caused by: [CIRCULAR REFERENCE: a.B: ",
            "\tat a.B.c",
            "");
    private static final List<String> NAMES = List.of(
            "",
            "a",
            ".",
            "a.",
            "$",
            "ROOT",
            "o.s.b.w.e.tomcat.TomcatWebServer",
            "o.a.c.c.C.[.[.[/].[dispatcherServlet]",
            "org.hibernate.orm.jdbc.bind",
            "日本語.注文サービスの長い名前のクラスです",
            "http-nio-8080-exec-12",
            "-exec-",
            "a.LocalContainerEntityManagerFactoryBean$Inner",
            "QuorumPeer[myid=1]/0:0:0:0:0:0:0:0:2181",
            "🚀".repeat(20));
    private static final List<Theme> THEMES = List.of(
            Theme.of("default"),
            Theme.of("badges"),
            Theme.of("icons"),
            Theme.of("mono"),
            Theme.of("default")
                    .withPrefix("logger", "<")
                    .withSuffix("logger", ">")
                    .withPrefix("level.warn", "⚡ "));
    public static final int THEME_COUNT = THEMES.size();
    private static final List<Style> STYLES = List.of(Style.NONE, Style.of("red"), Style.of("underline bg-blue"));

    private final Random random;

    public RandomEvents(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** Events of one theme share their columns. */
    public SampleEvent next(int theme) {
        SampleEvent event = new SampleEvent(FIRST_WORD + " ");
        event.theme = THEMES.get(theme % THEME_COUNT);
        event.level = pick(List.of("INFO", "WARN", "ERROR"));
        event.logger = pick(NAMES);
        event.thread = pick(NAMES);
        event.context = pick(List.of(List.of(), List.of(), CONTEXT));
        event.request = random.nextBoolean() ? null : ContextEntry.text("traceId", pick(NAMES) + "7");
        for (int i = random.nextInt(40); i > 0; i--) {
            event.message = event.message.append(StyledText.of(pick(PIECES), pick(STYLES)));
        }
        if (random.nextInt(3) == 0) {
            StringBuilder trace = new StringBuilder("a.BrokenException: ");
            for (int i = random.nextInt(30); i > 0; i--) {
                trace.append(random.nextBoolean() ? "\n" + pick(TRACE_LINES) : pick(PIECES));
            }
            event.trace = trace.toString();
            event.folds = random.nextBoolean();
        }
        return event;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
