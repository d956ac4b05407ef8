package io.github.logdye.logback;

import static io.github.logdye.logback.MaskingWords.SECRET;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.slf4j.event.KeyValuePair;
import org.slf4j.helpers.BasicMarkerFactory;

/** Makes, from a seed, patterns that mask and events that hold the secret in one part. */
final class RandomMasks {
    /** A pattern, and what it was meant to be before a mistake got into it. */
    record MaskingPattern(String written, String meant) {
        MaskingPattern within(String before, String after) {
            return new MaskingPattern(before + written + after, before + meant + after);
        }

        MaskingPattern then(MaskingPattern next) {
            return new MaskingPattern(written + next.written, meant + next.meant);
        }
    }

    /** Text around the secret, and a regex that finds it only by that text, as Logback would hand it over. */
    private record Hideout(String before, String after, String regex) {}

    private static final List<Hideout> HIDEOUTS = List.of(
            new Hideout(" pin=", " ", "pin=\\S+"),
            new Hideout("\001554=", "\001", "\\x01554=[^\\x01]*"),
            new Hideout("\rPID|", "\r", "\\rPID[^\\r]*"),
            new Hideout("\nAuthorization: ", "\n", "(?m)^Authorization: .*"),
            new Hideout("x\npassword=", " ", "\\bpassword=\\S+"),
            new Hideout("\033[8m", "\033[0m", "\\e\\[8m.*?\\e\\[0m"),
            new Hideout("\033]8;;http://", "\007", "\\e\\][^\\a]*\\a"),
            new Hideout(" http://ada:", "@example.com ", "ada:[^@]*"));

    /** Secrets that the regex finds only once the colour codes are gone. */
    private static final List<Hideout> COLOURED = List.of(
            new Hideout(" pin=\033[1m", "\033[0m ", "pin=\\w+"),
            new Hideout(" \033[90mpin\033[39m=", " ", "pin=\\w+"),
            new Hideout(" pin=x\033[01;31m\033[K", "\033[m\033[K ", "(?<=pin=)[a-z0-9]+"),
            new Hideout(" pin=\033]8;;http://a\007", "\033]8;;\007 ", "pin=\\w+"));

    private static final List<String> WORDS = List.of(
            "msg",
            "msg",
            "m",
            "maskedMsg",
            "thread",
            "logger",
            "logger{0}",
            "X{user}",
            "mdc",
            "kvp",
            "maskedKvp{user}",
            "marker",
            "level",
            "d{HH:mm}",
            "ex",
            "ex{short}",
            "rEx",
            "maskedEx",
            "shortEx{none}",
            "nopex",
            "n");

    private static final List<String> COMPOSITES =
            List.of("", "red", "highlight", "redact", "walk", "upper", "selfMasking");

    private static final List<MaskingPattern> MISTAKES = List.of(
            new MaskingPattern("%loger", "%level"),
            new MaskingPattern("%date{HH:mm:ss,SSS}", "%date"),
            new MaskingPattern("%d{HH, Mars/X}", "%date"),
            new MaskingPattern("100% ", "100\\% "),
            new MaskingPattern("\\e", "e"),
            new MaskingPattern("%red(", ""),
            new MaskingPattern("%99999999level", "%level"),
            new MaskingPattern("%quoting", ""),
            new MaskingPattern("%maskedKvp", "%level"),
            new MaskingPattern(
                    "%replace(%msg %kvp){'(" + SECRET + "', x}", "%replace(%msg %kvp){'" + SECRET + "', x}"));

    private final Random random;
    private final RandomLogs logs;
    private final Hideout hideout;

    RandomMasks(long seed) {
        this(seed, HIDEOUTS);
    }

    private RandomMasks(long seed, List<Hideout> hideouts) {
        random = new Random(seed);
        logs = new RandomLogs(seed, RandomLogs.HOSTILE);
        hideout = logs.pick(hideouts);
    }

    /** Colours each secret. With {@code codes} false, the same seed gives the same events without those colours. */
    static RandomMasks coloured(long seed, boolean codes) {
        return new RandomMasks(
                seed,
                COLOURED.stream()
                        .map(hideout -> codes
                                ? hideout
                                : new Hideout(
                                        Escapes.strip(hideout.before()),
                                        Escapes.strip(hideout.after()),
                                        hideout.regex()))
                        .toList());
    }

    /** Returns a mask that finds the secret by the text around it. */
    UnaryOperator<String> mask() {
        return text -> text.replaceAll(hideout.regex(), "***");
    }

    RandomLogs logs() {
        return logs;
    }

    MaskingPattern pattern() {
        return sequence(2, random.nextInt(3) == 0).within("", random.nextBoolean() ? "%nopex" : "");
    }

    private MaskingPattern sequence(int depth, boolean mistakes) {
        MaskingPattern pattern = new MaskingPattern("", "");
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            pattern = pattern.then(element(depth, mistakes).within("", " "));
        }
        return pattern;
    }

    private MaskingPattern element(int depth, boolean mistakes) {
        if (mistakes && random.nextInt(4) == 0) {
            return logs.pick(MISTAKES);
        }
        if (depth == 0 || random.nextInt(3) == 0) {
            String word = "%" + logs.pick(WORDS);
            return new MaskingPattern(word, word);
        }
        MaskingPattern content = sequence(depth - 1, mistakes);
        return switch (random.nextInt(5)) {
            case 0, 1 -> content.within("%replace(", "){'" + hideout.regex() + "', '***'}");
            case 2 -> content.within("%replace(%-5level ", "){'(?s)^(INFO |ERROR) .*', '$1 ***'}");
            default -> content.within("%" + logs.pick(COMPOSITES) + "(", "){}");
        };
    }

    /** Returns an event that holds the secret in one of its parts. */
    LoggingEvent event() {
        String[] parts = new String[10];
        int holder = random.nextInt(parts.length);
        for (int i = 0; i < parts.length; i++) {
            parts[i] = logs.text(2) + (i == holder ? hideout.before() + SECRET + hideout.after() + logs.text(2) : "");
        }
        Object styled = StyledText.of(
                parts[5],
                Style.of("red")
                        .withLink(parts[5].contains("http://ada") ? "http://ada:" + SECRET + "@example.com" : null));
        LoggingEvent event = Events.of(
                logs.pick(List.of(Level.INFO, Level.ERROR)),
                parts[0],
                parts[1] + ".Orders",
                Map.of("user", parts[2]),
                "{} {} " + parts[3],
                parts[4],
                styled);
        event.addKeyValuePair(new KeyValuePair("user", parts[6]));
        event.addMarker(new BasicMarkerFactory().getDetachedMarker(parts[7]));
        Throwable cause = Events.thrownAt(new Error(parts[8]), "java.io.File.list");
        event.setThrowableProxy(
                new ThrowableProxy(Events.thrownAt(new IllegalStateException(parts[9], cause), "shop.Orders.place")));
        return event;
    }
}
