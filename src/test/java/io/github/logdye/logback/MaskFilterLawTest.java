package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.encoder.JsonEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import co.elastic.logging.logback.EcsEncoder;
import io.github.logdye.Dye;
import io.github.logdye.pen.Pen;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.logstash.logback.argument.StructuredArguments;
import net.logstash.logback.encoder.LogstashEncoder;
import net.logstash.logback.marker.Markers;
import org.junit.jupiter.api.Test;
import org.slf4j.helpers.MessageFormatter;

/** What the mask names reaches no appender: seeded secrets, in every spelling and every place. */
@SuppressWarnings("UnnecessaryStringBuilder") // It stands for an argument that is no string.
class MaskFilterLawTest {
    /** Each secret starts and ends with this, so that a part of one is noticed too. */
    private static final String MARK = "Zq9";

    private static final List<String> NAMES = List.of(
            "password",
            "dbPassword",
            "user.password",
            "X-Api-Key",
            "client_secret",
            "refreshToken",
            "iban",
            "payee.IBAN");
    private static final List<String> BARE = List.of(
            "%s=%s",
            "%s = %s",
            "%s: %s",
            "%s => %s",
            "--%s %s",
            "-D%s=%s",
            "/a?x=1&%s=%s&page=2",
            "%s%%3D%s",
            "%s=\u001b[1m%s\u001b[0m",
            "\u001b[36m%s\u001b[0m: %s",
            "Authorization: Bearer %2$s",
            "Cookie: a=1; b=%2$s",
            "postgres://ada:%2$s@db/shop",
            "eyJhbGciOiJIUzI1NiJ9.%2$s.%2$s",
            "SSN-%2$s",
            "-----BEGIN PRIVATE KEY-----\n%2$s\n-----END PRIVATE KEY-----");
    private static final List<String> ENCLOSED = List.of(
            "%s=\"%s\"",
            "%s: '%s'",
            "{\"%s\":\"%s\"}",
            "\"{\\\"%s\\\":\\\"%s\\\"}\"",
            "<%s>%s</%1$s>",
            "Login[user=ada, %s=%s]",
            "{%s=%s, user=ada}",
            "with %s '%s'");
    private static final List<String> NOISE = List.of(
            "",
            "order 7",
            "user=ada",
            "it's",
            "a \"b\"",
            "[x]",
            "(",
            "100%",
            "C:\\temp",
            "\n",
            "é 中",
            "http://shop:80/a",
            "tokenCount=412",
            "<b>",
            "{");

    private final Random random = new Random(8);
    private final MaskedLog masked =
            new MaskedLog().load(MaskedLog.filter("<keys>secrets, iban</keys><match>SSN-\\w+</match>"));
    private final Logger log = masked.log;

    private record Holder(Object held) {}

    private final List<BiConsumer<String, String>> placesOfANamedValue = List.of(
            (name, value) -> log.atInfo().addKeyValue(name, value).log("m"),
            (name, value) ->
                    log.atInfo().addKeyValue(name, () -> List.of(value)).log("m"),
            (name, value) ->
                    log.atInfo().addKeyValue("k", List.of(Map.of(name, value))).log("m"),
            (name, value) -> log.info(name + "={} of {}", value, 1),
            (name, value) -> log.info("with " + name + " {}", new StringBuilder(value)),
            (name, value) -> log.info("{}={}", name, value),
            (name, value) -> log.info("{}", Map.of(name, value)),
            (name, value) -> log.info("{}", StructuredArguments.value(name, value)),
            (name, value) -> log.info(Markers.append(name, value), "m"),
            (name, value) -> inMdc(name, value));

    private void placeText(String text) {
        int cut = random.nextInt(text.length());
        List<Runnable> places = List.of(
                () -> log.info(text),
                () -> log.atInfo().log(() -> text),
                () -> log.info("a {} b {}", text, 1),
                () -> log.info("{}{}", text.substring(0, cut), text.substring(cut)),
                () -> log.info(text + " {}", 1),
                () -> log.info("unused", text),
                () -> log.info("{}", (Object) new Object[] {text}),
                () -> log.atInfo().addArgument(new Holder(text)).log("{}"),
                () -> log.info("{}", Dye.of("red").text(text)),
                () -> log.info("{}", Pen.create().text(text, "bold")),
                () -> log.atInfo().addKeyValue("k", text).log("m"),
                () -> log.atInfo().addKeyValue("k", new Holder(text)).log("m"),
                () -> log.atInfo()
                        .addKeyValue("k", new IOException("m", new IOException(text)))
                        .log("m"),
                () -> log.info(Markers.appendEntries(Map.of("k", text)), "m"),
                () -> inMdc("k", text),
                () -> log.error(null, new IOException(text)),
                () -> log.error("{} {}", new IOException(text), 1),
                () -> log.error("m {}", 1, new IllegalStateException(new IOException(text))),
                () -> {
                    Exception failure = new IOException("m");
                    failure.addSuppressed(new IOException(text));
                    log.atError().setCause(failure).log("m");
                });
        pick(places).run();
    }

    private void inMdc(String name, String value) {
        masked.context.getMDCAdapter().put(name, value);
        log.info("m");
        masked.context.getMDCAdapter().clear();
    }

    @Test
    void noPlantedSecretReachesAnyOutputAndNoEventIsLost() {
        DyeEncoder screen = new DyeEncoder();
        screen.setColor("truecolor");
        screen.setScreen("true");
        screen.setWidth("2000");
        List<Supplier<String>> outputs = Stream.concat(
                        Stream.of(masked.output("%msg %kvp %mdc %marker%n%ex{1}")),
                        Stream.<Encoder<ILoggingEvent>>of(
                                        screen,
                                        new DyeHtmlEncoder(),
                                        new JsonEncoder(),
                                        new LogstashEncoder(),
                                        new EcsEncoder())
                                .map(masked::output))
                .toList();

        for (int i = 0; i < 3_000; i++) {
            String planted = plant();

            for (Supplier<String> output : outputs) {
                assertThat(output.get()).as(planted).isNotEmpty().doesNotContain(MARK, "[withheld]");
            }
        }
    }

    private String plant() {
        String name = pick(List.of(pick(NAMES), pick(NAMES).toUpperCase(Locale.ROOT)));
        if (random.nextInt(4) == 0) {
            String value = secret("ab1 \"'\\,;&=:[]{}()<>\n");
            pick(placesOfANamedValue).accept(name, value);
            return name + " and " + value;
        }
        String spelt = random.nextBoolean()
                ? pick(BARE).formatted(name, secret("abcXYZ019"))
                : pick(ENCLOSED).formatted(name, secret("ab1 !#$*+-./?@^_|~é"));
        String text = pick(NOISE) + " " + spelt + " " + pick(NOISE);
        placeText(text);
        return text;
    }

    private String secret(String alphabet) {
        StringBuilder secret = new StringBuilder(MARK);
        random.ints(random.nextInt(12), 0, alphabet.length()).forEach(i -> secret.append(alphabet.charAt(i)));
        return secret.append(MARK).toString();
    }

    @Test
    void messageIsFormattedAsSlf4jDoesBeforeAndAfterItsSecretIsCut() {
        Supplier<String> out = masked.output("%msg");
        List<String> pieces = List.of("{}", "{}", "\\", "{", "}", "a", " ");
        for (int i = 0; i < 3_000; i++) {
            StringBuilder template = new StringBuilder("pwd=x ");
            random.ints(random.nextInt(8), 0, pieces.size()).forEach(piece -> template.append(pieces.get(piece)));
            Object[] arguments = random.ints(random.nextInt(4), 0, 9).boxed().toArray();

            log.info(template.toString(), arguments);

            String expected = MessageFormatter.basicArrayFormat(template.toString(), arguments);
            assertThat(out.get()).as("%s", template).isEqualTo(expected.replace("pwd=x", "pwd=***"));
        }
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
