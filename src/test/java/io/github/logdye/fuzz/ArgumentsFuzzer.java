package io.github.logdye.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.github.logdye.internal.find.ArgumentPlaces;
import io.github.logdye.text.StyledText;
import java.util.Arrays;
import java.util.List;
import org.slf4j.helpers.MessageFormatter;

/** An argument is found exactly where SLF4J put it or not at all, and is never formatted again. */
public final class ArgumentsFuzzer {
    private static final Alphabet ALPHABET = Alphabet.of("{}¦{}¦\\{}¦\\\\{}¦ ¦a¦aa¦1¦-1¦null¦日¦" + "a".repeat(300));

    private ArgumentsFuzzer() {}

    /** A value whose text only its own code knows. */
    private static final class Opaque {
        private final String text;
        private int calls;

        Opaque(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            calls++;
            return text;
        }
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        Object[] arguments = new Object[data.consumeInt(1, 6)];
        Arrays.setAll(arguments, i -> argument(data));
        boolean lastMayBeCause = data.consumeBoolean();
        int reused = data.consumeInt(0, arguments.length - 1);
        Object replacement = argument(data);
        String template = ALPHABET.text(data.consumeRemainingAsBytes());
        boolean hasCause = lastMayBeCause && arguments[arguments.length - 1] instanceof Throwable;
        Object[] shown = Arrays.copyOf(arguments, arguments.length - (hasCause ? 1 : 0));
        Alphabet.check(template + " with " + Arrays.toString(arguments), description -> {
            String message = MessageFormatter.basicArrayFormat(template, shown);
            List<Integer> truth = places(template, shown);
            int callsBefore = calls(arguments);
            checkExact(ArgumentPlaces.of(template, arguments, message), truth, arguments);
            assertEquals(callsBefore, calls(arguments));
            // The array is the caller's, who may have changed it since.
            arguments[reused] = replacement;
            checkOrdered(ArgumentPlaces.of(template, arguments, message), message);
        });
    }

    private static Object argument(FuzzedDataProvider data) {
        int kind = data.consumeInt(0, 6);
        String text = kind < 4 ? ALPHABET.text(data.consumeBytes(data.consumeInt(0, 4))) : "";
        return switch (kind) {
            case 0 -> text;
            case 1 -> new Opaque(text);
            case 2 -> StyledText.of(text);
            case 3 -> new IllegalStateException(text);
            case 4 -> Integer.valueOf(data.consumeByte());
            case 5 -> Long.valueOf(data.consumeLong());
            default -> null;
        };
    }

    /** Has SLF4J format the arguments between marks, and returns where each mark stands once all are gone. */
    private static List<Integer> places(String template, Object[] arguments) {
        Object[] marked =
                Arrays.stream(arguments).map(value -> "¦" + value + "¦").toArray();
        String[] parts = MessageFormatter.basicArrayFormat(template, marked).split("¦", -1);
        Integer[] places = new Integer[parts.length - 1];
        for (int i = 0; i < places.length; i++) {
            places[i] = (i == 0 ? 0 : places[i - 1]) + parts[i].length();
        }
        return List.of(places);
    }

    private static void checkExact(ArgumentPlaces places, List<Integer> truth, Object[] arguments) {
        boolean allKnown = Arrays.stream(arguments)
                .allMatch(value -> value instanceof Number || (value instanceof String text && text.length() < 200));
        for (int i = 0; i < arguments.length; i++) {
            boolean isShown = 2 * i < truth.size();
            if (i < places.count() && places.start(i) != ArgumentPlaces.UNKNOWN) {
                assertTrue(isShown, "an argument that is not shown has no place");
                assertEquals(truth.subList(2 * i, 2 * i + 2), List.of(places.start(i), places.end(i)));
            } else {
                assertFalse(isShown && allKnown, "strings and whole numbers are never ambiguous");
            }
        }
    }

    private static void checkOrdered(ArgumentPlaces places, String message) {
        int end = 0;
        for (int i = 0; i < places.count(); i++) {
            if (places.start(i) != ArgumentPlaces.UNKNOWN) {
                assertTrue(end <= places.start(i) && places.start(i) <= places.end(i), "places are in order");
                end = places.end(i);
            }
        }
        assertTrue(end <= message.length(), "places are within the message");
    }

    private static int calls(Object[] arguments) {
        return Arrays.stream(arguments)
                .mapToInt(value -> value instanceof Opaque opaque ? opaque.calls : 0)
                .sum();
    }
}
