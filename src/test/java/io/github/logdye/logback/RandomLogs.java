package io.github.logdye.logback;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;
import org.slf4j.helpers.BasicMarkerFactory;

/** Makes patterns and events from a seed. */
public final class RandomLogs {
    /** Text in which a char is a cell, and with no control character but tab and line ends. */
    public static final List<String> TAME = List.of(
            "order",
            " ",
            " ",
            "42",
            "3.5 s",
            "/var/log/a.log",
            "http://example.com/a?b=1",
            "10.0.0.1:80",
            "key=value",
            "\"quoted\"",
            "true",
            "\"",
            "/",
            "é",
            "ß",
            "{}",
            "{}",
            "\\{}",
            "%",
            "<b>&",
            ".",
            "[31m",
            "");

    public static final List<String> LINES = with(TAME, "\n", "\r\n", "\t");
    public static final List<String> WIDE = with(LINES, "日本語", "🚀", "e\u0301", "👩‍👩‍👧", "🇫🇷");
    public static final List<String> HOSTILE = with(
            WIDE,
            "\033[31m",
            "\033[1;4;48;5;20m",
            "\033[0m",
            "\033[5;8m",
            "\033[2J",
            "\033[K",
            "\033[",
            "\033",
            "\033]0;title\007",
            "\033]8;;http://evil.example\033\\",
            "\033]8;;",
            "\033P",
            "\r",
            "\b",
            "\0",
            "\177",
            "\u009b31m",
            "\u0085",
            "\ud83d",
            "\ude80",
            "<script>alert(1)</script>",
            "\" onclick=\"x",
            "javascript:alert(1)",
            "</div>");

    private static final List<String> WORDS = List.of(
            "d",
            "d{HH:mm:ss.SSS}",
            "date{\"yyyy-MM-dd HH:mm:ss,SSS XXX\", Asia/Kolkata}",
            "d{EEE h:mm a}",
            "level",
            "p",
            "thread",
            "logger",
            "logger{0}",
            "c{12}",
            "msg",
            "m",
            "message",
            "kvp",
            "kvp{NONE}",
            "kvp{SINGLE}",
            "mdc",
            "X{user}",
            "X{absent:-none}",
            "marker",
            "class{5}",
            "method",
            "line",
            "file",
            "contextName",
            "relative",
            "property{absent}",
            "nopex");
    private static final List<String> MULTILINE_WORDS = List.of(
            "n",
            "n",
            "caller{2}",
            "caller{1..2}",
            "ex",
            "ex{short}",
            "ex{2}",
            "ex{0}",
            "ex{full, reflect}",
            "xEx",
            "rEx",
            "rEx{3, shop}");
    private static final List<String> LITERALS = List.of(" ", " ", " - ", "[", "] ", "\\(", "\\%", "|", "→", "\\_");
    private static final List<String> COLORS =
            List.of("red", "boldBlue", "gray", "highlight", "cyan", "dye", "dye{bold #ff8800}", "dye{dim, level.warn}");
    private static final List<String> FRAMES = List.of(
            "shop.Orders.place",
            "shop.Server.handle",
            "java.lang.Thread.run",
            "java.lang.reflect.Method.invoke",
            "org.springframework.web.Servlet.service");
    private static final List<Level> LEVELS = List.of(Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR);

    private final Random random;
    private final List<String> pieces;

    public RandomLogs(long seed, List<String> pieces) {
        this.random = new Random(seed);
        this.pieces = pieces;
    }

    /** A pattern, and the same one for stock Logback with each colour word made a bare group. */
    public record Pattern(String text, String colorless) {
        Pattern then(String more, String moreColorless) {
            return new Pattern(text + more, colorless + moreColorless);
        }
    }

    /** Widths go only where they hold no tab or line end, for which cells and chars differ. */
    public Pattern pattern(boolean widths) {
        return sequence(3, widths, true);
    }

    private Pattern sequence(int depth, boolean widths, boolean multiline) {
        Pattern pattern = new Pattern("", "");
        for (int i = 1 + random.nextInt(5); i > 0; i--) {
            String width = widths && random.nextInt(3) == 0 ? width() : "";
            boolean lines = multiline && width.isEmpty();
            if (depth > 0 && random.nextInt(4) == 0) {
                Pattern inner = sequence(depth - 1, widths, lines);
                boolean colored = random.nextBoolean();
                String word =
                        colored ? pick(COLORS) : pick(List.of("", "replace{'[aeiou]\\d?', '#'}", "replace{' ', ''}"));
                pattern = pattern.then(
                        composite(width, word, inner.text()), composite(width, colored ? "" : word, inner.colorless()));
            } else {
                String word = "%" + width + pick(lines && random.nextInt(4) == 0 ? MULTILINE_WORDS : WORDS);
                pattern = pattern.then(word, word);
            }
            String literal = pick(LITERALS);
            pattern = pattern.then(literal, literal);
        }
        return pattern;
    }

    private static String composite(String width, String word, String content) {
        int options = word.indexOf('{');
        return "%" + width
                + (options < 0
                        ? word + "(" + content + "){}"
                        : word.substring(0, options) + "(" + content + ")" + word.substring(options));
    }

    private String width() {
        int min = random.nextInt(30);
        int max = 1 + random.nextInt(30);
        return pick(List.of(min + "", "-" + min, "." + max, ".-" + max, min + "." + max, "-" + min + ".-" + max));
    }

    public LoggingEvent event() {
        LoggingEvent event = eventWithoutThrowable();
        if (random.nextInt(3) == 0) {
            ThrowableProxy proxy = new ThrowableProxy(throwable(3, new ArrayList<>()));
            if (random.nextInt(4) == 0) {
                proxy.calculatePackagingData();
            }
            event.setThrowableProxy(proxy);
        }
        return event;
    }

    LoggingEvent eventWithoutThrowable() {
        Map<String, String> mdc = new LinkedHashMap<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            mdc.put(random.nextBoolean() ? "user" : text(2), text(3));
        }
        Object[] arguments = new Object[random.nextInt(4)];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = value();
        }
        // Abbreviating would cut a CRLF in half.
        String logger = "com.example." + text(2).replace("\r\n", "\n") + ".Orders";
        LoggingEvent event = Events.of(pick(LEVELS), text(2), logger, mdc, text(10), arguments);
        event.setTimeStamp(event.getTimeStamp() + random.nextInt());
        for (int i = random.nextInt(6) - 3; i > 0; i--) {
            event.addKeyValuePair(new KeyValuePair(text(2), value()));
        }
        if (random.nextInt(4) == 0) {
            Marker marker = new BasicMarkerFactory().getDetachedMarker(text(2));
            event.addMarker(marker);
        }
        return event;
    }

    private Object value() {
        return switch (random.nextInt(7)) {
            case 0 -> random.nextInt();
            case 1 -> null;
            case 2 -> List.of(text(2), 1.5);
            case 3 ->
                StyledText.of(text(2), Style.of(pick(List.of("bold red", "hidden blink", "bg-blue hashed"))))
                        .append(StyledText.of(
                                text(2), Style.of("underline").withLink("https://example.com/elsewhere")));
            default -> text(4);
        };
    }

    private Throwable throwable(int depth, List<Throwable> earlier) {
        if (!earlier.isEmpty() && random.nextInt(8) == 0) {
            return pick(earlier);
        }
        String[] stack = random.ints(random.nextInt(6), 0, FRAMES.size())
                .mapToObj(FRAMES::get)
                .toArray(String[]::new);
        Throwable throwable =
                Events.thrownAt(new IllegalStateException(random.nextInt(5) == 0 ? null : text(4)), stack);
        List<Throwable> related = new ArrayList<>();
        earlier.add(throwable);
        for (int i = depth > 0 ? random.nextInt(4) : 0; i > 0; i--) {
            related.add(throwable(depth - 1, earlier));
        }
        related.removeIf(throwable::equals);
        if (!related.isEmpty()) {
            throwable.initCause(related.remove(0));
        }
        related.forEach(throwable::addSuppressed);
        return throwable;
    }

    public String text(int mostPieces) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(mostPieces + 1); i > 0; i--) {
            text.append(pick(pieces));
        }
        return text.toString();
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> with(List<String> base, String... more) {
        List<String> all = new ArrayList<>(base);
        all.addAll(List.of(more));
        return List.copyOf(all);
    }
}
