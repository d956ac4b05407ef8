package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.pattern.DateConverter;
import ch.qos.logback.core.pattern.FormatInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words of our own pattern or of Spring Boot's, sorted into the parts of a fitted line. They are the very words that
 * the pattern has, so the user's rules for them hold, and nothing shows that the pattern would not.
 *
 * @param details each a run of words that follows the message
 */
public record ScreenWords(
        Word time, Word level, Word logger, Word thread, Word message, List<List<Word>> details, List<Word> trace) {
    private static final List<String> BUILT_IN_NAMES = List.of("d", "level", "BARE", "logger", "msg", "replace", "n");
    private static final List<String> BOOT_NAMES = List.of("d", "BARE", "dye", "t", "dye", "logger", "m", "n");
    private static final String BOOT_TIME = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
    private static final String TIME_OF_DAY = "HH:mm:ss.SSS";

    /** Takes the words of one of the {@link KnownPatterns}. Returns null if a mistake has changed them. */
    public static @Nullable ScreenWords of(List<Word> words) {
        List<Word> fields = withoutLiterals(words);
        if (startsWith(fields, BUILT_IN_NAMES)
                && !withoutLiterals(fields.get(2).children()).isEmpty()) {
            Word keyValues = fields.get(5);
            return new ScreenWords(
                    fields.get(0),
                    fields.get(1),
                    unpadded(fields.get(3)),
                    withoutLiterals(fields.get(2).children()).get(0),
                    fields.get(4),
                    List.of(
                            keyValues.isOptionalKeyValues()
                                    ? withoutLiterals(keyValues.children())
                                    : List.of(keyValues)),
                    after(fields.get(6), words));
        }
        if (startsWith(fields, BOOT_NAMES)
                && !withoutLiterals(fields.get(1).children()).isEmpty()) {
            // The level's pattern is a property, to which tracing libraries add their ids.
            Word level = withoutLiterals(fields.get(1).children()).get(0);
            return new ScreenWords(
                    timeOfDay(fields.get(0)),
                    level.kind() == WordKind.LEVEL
                            ? level.withWidth(new FormatInfo(5, maxOf(level), false, isCutLeft(level)))
                            : level,
                    unpadded(fields.get(5)),
                    unpadded(fields.get(3)),
                    fields.get(6),
                    List.of(after(level, fields.get(1).children()), List.of(fields.get(4))),
                    after(fields.get(7), words));
        }
        return null;
    }

    private static List<Word> withoutLiterals(List<Word> words) {
        List<Word> fields = new ArrayList<>();
        for (Word word : words) {
            if (word.kind() != WordKind.LITERAL) {
                fields.add(word);
            }
        }
        return fields;
    }

    private static boolean startsWith(List<Word> fields, List<String> names) {
        boolean same = fields.size() >= names.size();
        for (int i = 0; same && i < names.size(); i++) {
            same = fields.get(i).name().equals(names.get(i));
        }
        return same;
    }

    @SuppressWarnings("ReferenceEquality") // A record's own equals would delay the first log line.
    private static List<Word> after(Word word, List<Word> words) {
        int index = 0;
        while (words.get(index) != word) {
            index++;
        }
        return words.subList(index + 1, words.size());
    }

    private static Word unpadded(Word word) {
        return word.withWidth(
                maxOf(word) == Integer.MAX_VALUE ? null : new FormatInfo(0, maxOf(word), false, isCutLeft(word)));
    }

    private static int maxOf(Word word) {
        return word.width() == null ? Integer.MAX_VALUE : word.width().getMax();
    }

    private static boolean isCutLeft(Word word) {
        return word.width() == null || word.width().isLeftTruncate();
    }

    /** A date format that the user chose stays. */
    private static Word timeOfDay(Word date) {
        if (date.kind() != WordKind.DATE || !date.options().equals(List.of(BOOT_TIME))) {
            return date;
        }
        DateConverter converter = new DateConverter();
        converter.setOptionList(List.of(TIME_OF_DAY));
        converter.start();
        return new Word(WordKind.DATE, date.name(), converter, List.of(TIME_OF_DAY), null, List.of());
    }
}
