package io.github.logdye.scaling;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.logback.Events;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.slf4j.event.KeyValuePair;

/** Events that would make a careless scanner go back over its text, each made to a size in chars. */
final class AwkwardEvents {
    private final Map<String, IntFunction<LoggingEvent>> events = new LinkedHashMap<>();

    private AwkwardEvents() {}

    static Map<String, IntFunction<LoggingEvent>> byName() {
        AwkwardEvents all = new AwkwardEvents();
        all.addTexts();
        all.addArguments();
        all.addPairs();
        return all.events;
    }

    private void addTexts() {
        run("quotes", "", "\"");
        run("open quotes", "", " \"a 'b `c");
        run("escaped quotes", "\"", "\\\" ");
        run("dots", "", ".");
        run("dotted numbers", "", "1.");
        run("slashes", "", "/");
        run("path parts", "", "a/../");
        run("backslashes", "C:", "\\a ");
        run("at signs", "", "@");
        run("addresses", "", "a@b-");
        run("colons", "", "1:");
        run("schemes", "", "a://.(");
        run("JSON keys", "{", "\"a\":1,");
        run("open JSON strings", "", "{\"a\":\"\\\"");
        run("indented quotes", "", "        \"");
        run("one statement", "select * from t where ", "a=1 and ");
        run("nested statements", "", "select * from (");
        run("SQL-like prose", "", "select a, b ");
        run("open SQL comments", "", "select * from t /* ");
        run("open SQL strings", "", "select a 'b ");
        run("request lines", "", "GET /a ");
        run("host labels", "", "a-1.");
        run("hosts with slashes", "", "a/1.");
        run("packages", "", "a.B$");
        run("hex digits", "", "0a");
        run("hex groups", "", "0a1b2c3-");
        run("clocks", "", "00:");
        run("decimal bytes", "", "10 ");
        run("dump rows", "", "|0000| ");
        run("rows that are no dump", "", "1000 ");
        run("frames", "", "\n\tat a.B.c(B.java:1)");
        run("open frames", "\n at a.B.c(", ") ");
        run("causes", "", "\nCaused by: a.BException: 1");
        run("library frames", "", "\n\tat org.h2.B.c(B.java:1)");
        run("calls in a frame", "\n\tat ", "a.b() ");
        run("words", "", "a ");
        run("spaces", "a", " ");
        run("tabs", "", "a\tb\n");
        run("no-break spaces", "", "é\u00a0");
        run("table", "", "|  ");
        run("combining marks", "e", "\u0301");
        run("joined emoji", "", "👩\u200d");
        run("flags", "", "🇫");
        run("line ends", "", "a\n");
        run("escapes", "", "\033");
        run("open CSI", "", "\033[1;");
        run("endless CSI", "\033[", "1;");
        run("open OSC", "", "\033]8;;a");
        run("endless OSC", "\033]8;;", "a");
        run("SGR ranges", "", "\033[31m1 \033[1;44mb");
    }

    private void run(String name, String start, String unit) {
        IntFunction<String> text = size -> start + unit.repeat(size / unit.length());
        events.put(name + " in message", size -> Events.info(text.apply(size)));
        events.put(
                name + " in MDC",
                size -> Events.of(Level.INFO, "main", "shop.Orders", Map.of("user", text.apply(size)), "done"));
        events.put(
                name + " in exception",
                size -> Events.failure(
                        Events.thrownAt(new IllegalStateException(text.apply(size)), "shop.Orders.place")));
    }

    private void addArguments() {
        arguments("string arguments", "{} ", "ab");
        arguments("arguments with numbers", "{} ", "a 1 b 2");
        arguments("opaque arguments", "{} ", 1.5);
        arguments("ambiguous arguments", "{}a", CharBuffer.wrap("aaa"));
        arguments("styled arguments", "{} ", Dye.of("red").text("ab"));
        arguments("escape arguments", "{} ", "\033[1m");
        events.put("near-miss template", size -> {
            String piece = "a".repeat(size / 4);
            return Events.info("{}" + piece + "b{}", CharBuffer.wrap(piece + piece), CharBuffer.wrap(piece));
        });
    }

    private void arguments(String name, String placeholder, Object value) {
        events.put(name, size -> {
            Object[] values = new Object[size / (1 + value.toString().length())];
            Arrays.fill(values, value);
            return Events.info(placeholder.repeat(values.length), values);
        });
    }

    private void addPairs() {
        for (String value : new String[] {"ab", "\033[1m\n"}) {
            String kind = value.equals("ab") ? "" : "hostile ";
            events.put(kind + "key-values", size -> {
                LoggingEvent event = Events.info("done");
                for (int i = 0; i < size / 16; i++) {
                    event.addKeyValuePair(new KeyValuePair("k" + (1_000_000 + i), value));
                }
                return event;
            });
            events.put(kind + "MDC entries", size -> {
                Map<String, String> mdc = new LinkedHashMap<>();
                for (int i = 0; i < size / 16; i++) {
                    mdc.put("k" + (1_000_000 + i), value);
                }
                return Events.of(Level.INFO, "main", "shop.Orders", mdc, "done");
            });
        }
    }
}
