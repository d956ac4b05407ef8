package io.github.logdye.internal.find;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.text.StyledText;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.slf4j.helpers.MessageFormatter;

@SuppressWarnings("UnnecessaryStringBuilder") // They stand for arguments that are not strings.
class ArgumentPlacesTest {
    private static final String UNKNOWN = "?";

    @Provide
    Arbitrary<String> templates() {
        return Arbitraries.of("{}", "{} ", " {}", "\\", "{", "}", "a", " ", "1")
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<List<Object>> knownValues() {
        return known().list().ofMaxSize(4);
    }

    @Provide
    Arbitrary<List<Object>> anyValues() {
        Arbitrary<Object> unknown = Arbitraries.of(
                1.5, true, 'a', new StringBuilder("a a"), new StringBuilder(), new int[] {1, 1}, new Exception("a"));
        return Arbitraries.oneOf(known(), unknown).injectNull(0.05).list().ofMaxSize(4);
    }

    private static Arbitrary<Object> known() {
        return Arbitraries.of("", "a", " ", "a a", "{}", "\\", 1, -11, 0, Long.MIN_VALUE, StyledText.of("a 1"));
    }

    @Property(seed = "5", tries = 5000)
    void aLocatedArgumentIsWhereSlf4jPutIt(
            @ForAll("templates") String template,
            @ForAll("anyValues") List<Object> values,
            @ForAll boolean takesCause) {
        Object[] arguments = values.toArray();
        boolean hasCause = takesCause && MessageFormatter.getThrowableCandidate(arguments) != null;
        Object[] shown = Arrays.copyOf(arguments, arguments.length - (hasCause ? 1 : 0));
        List<String> truth = truePlaces(template, shown, arguments.length);
        List<String> places = places(template, arguments, MessageFormatter.basicArrayFormat(template, shown));

        for (int i = 0; i < arguments.length; i++) {
            assertThat(places.get(i)).isIn(UNKNOWN, truth.get(i));
        }
    }

    @Property(seed = "6", tries = 2000)
    void stringsAndWholeNumbersAreAlwaysLocatedBesideOneOtherValue(
            @ForAll("templates") String template, @ForAll("knownValues") List<Object> values, @ForAll char other) {
        Object[] arguments = values.toArray();
        if (arguments.length > 0) {
            arguments[other % arguments.length] = new StringBuilder("a 1");
        }

        assertThat(places(template, arguments, MessageFormatter.basicArrayFormat(template, arguments)))
                .isEqualTo(truePlaces(template, arguments, arguments.length));
    }

    @Test
    void toStringIsNeverCalledAgain() {
        AtomicInteger calls = new AtomicInteger();
        Object counted = new Object() {
            @Override
            public String toString() {
                return "call" + calls.incrementAndGet();
            }
        };
        Object[] arguments = {counted, List.of(counted)};
        String message = MessageFormatter.basicArrayFormat("{} and {}", arguments);

        assertThat(places("{} and {}", arguments, message)).containsExactly("0-5", "10-17");
        assertThat(places("{}", new Object[] {counted}, "call1")).containsExactly("0-5");
        assertThat(calls).hasValue(2);
    }

    @Test
    void onlyTheAmbiguousArgumentsAreLeftOut() {
        Object[] arguments = {List.of(1, 2), List.of(3), 1.5};

        assertThat(places("{}, {}: {}", arguments, "[1, 2], [3]: 1.5")).containsExactly(UNKNOWN, UNKNOWN, "13-16");
    }

    @Test
    void anArrayReusedAfterTheCallDoesNotMislead() {
        assertThat(places("{} to {}", new Object[] {"abc", 7}, "a to 123")).containsExactly("0-1", "5-8");
    }

    @Test
    void aMessageThatIsNotTheTemplatesHasNoArguments() {
        assertThat(places("sent {}", new Object[] {1.5}, "[redacted]")).containsExactly(UNKNOWN);
    }

    @Test
    void aRewrittenMessageOfTheSameLengthHasNoArguments() {
        assertThat(places("pin {}", new Object[] {"1234"}, "[masked]")).containsExactly(UNKNOWN);
        assertThat(places("pin {}", new Object[] {1234}, "[masked]")).containsExactly(UNKNOWN);
    }

    @Test
    void aLongArgumentIsNotSearchedForInALongMessage() {
        String half = "a".repeat(50_000);
        Object[] arguments = {1.5, StyledText.of(half + "b"), 1.5};
        String message = half + half + "b" + half;

        assertThat(places("{}{}{}", arguments, message)).containsOnly(UNKNOWN);
        assertThat(places("{}<{}>{}", arguments, half + "<" + half + "b>" + half))
                .containsExactly("0-50000", "50001-100002", "100003-150003");
    }

    private static List<String> places(String template, Object[] arguments, String message) {
        ArgumentPlaces found = ArgumentPlaces.of(template, arguments, message);
        int count = found.count();
        return IntStream.range(0, arguments.length)
                .mapToObj(i -> i >= count || found.start(i) == ArgumentPlaces.UNKNOWN
                        ? UNKNOWN
                        : found.start(i) + "-" + found.end(i))
                .toList();
    }

    /** Has SLF4J format the message with one argument at a time in brackets. */
    private static List<String> truePlaces(String template, Object[] shown, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    Object[] marked = shown.clone();
                    if (i < shown.length) {
                        marked[i] = MessageFormatter.basicArrayFormat("«{}»", new Object[] {shown[i]});
                    }
                    String message = MessageFormatter.basicArrayFormat(template, marked);
                    return message.contains("«") ? message.indexOf('«') + "-" + (message.indexOf('»') - 1) : UNKNOWN;
                })
                .toList();
    }
}
