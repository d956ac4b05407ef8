package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.pattern.DateConverter;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.Theme;
import io.github.logdye.logback.internal.pattern.EventPart;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A pattern's words, sorted into the parts of the screen's event. They are the very words that the pattern has, so the
 * user's masks hold.
 */
final class ColumnWords {
    private static final String BOOT_TIME = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
    private static final String TIME_OF_DAY = "HH:mm:ss";

    /** Why the pattern cannot be put into columns, or null. */
    @Nullable
    String obstacle;

    /** Each is a run of words that has no column, and follows the message. */
    final List<List<Word>> details;

    /** The words that may print a trace, and the line ends between them. */
    final List<Word> trace = new ArrayList<>();

    private final Map<EventPart, List<Word>> parts = new EnumMap<>(EventPart.class);
    private final Theme theme;

    /** Where a pattern has no logger, the caller's class says what its name would. */
    private final boolean hasLogger;

    /** A default pattern is our own or Spring Boot's, whose widths and date nobody chose. */
    ColumnWords(List<Word> pattern, boolean isDefault, Theme theme) {
        this.theme = theme;
        hasLogger = Word.leavesOf(pattern).stream().anyMatch(word -> EventPart.named(word.name()) == EventPart.LOGGER);
        DetailRuns runs = new DetailRuns(!isDefault);
        boolean isPastLine = false;
        for (Word word : opened(pattern)) {
            EventPart column = isPastLine ? null : columnOf(word);
            if (word.isOnlyTrace() || (isPastLine && mayPrintTrace(word))) {
                trace.add(word);
            } else if (column != null && !parts.containsKey(column)) {
                parts.put(column, List.of(inColumn(word, column, isDefault)));
                runs.passColumn();
            } else if (!parts.containsKey(EventPart.MESSAGE) && word.holdsMessage()) {
                parts.put(EventPart.MESSAGE, List.of(isDefault ? word : unpadded(word)));
                runs.passColumn();
            } else if (word.kind() == WordKind.LINE_END) {
                if (!trace.isEmpty()) {
                    trace.add(word);
                }
                isPastLine = parts.containsKey(EventPart.MESSAGE);
                runs.passSpace();
            } else if (!isDefault || !isBootsNames(word)) {
                runs.add(word);
            }
        }
        if (obstacle == null && !parts.containsKey(EventPart.MESSAGE)) {
            obstacle = "the pattern has no %msg";
        }
        details = runs.finish();
    }

    /** Returns the word for a part, or none. */
    List<Word> of(EventPart part) {
        return parts.getOrDefault(part, List.of());
    }

    /** A converter of the user's may print one, whatever class it extends. */
    private boolean mayPrintTrace(Word word) {
        return word.holdsTrace()
                || (word.holds(WordKind.OTHER, WordKind.BROKEN) && SafeWords.firstUnsafe(List.of(word), theme) != null);
    }

    /** Takes words out of the groups and colours around them, where those hold more than one part of the event. */
    private List<Word> opened(List<Word> words) {
        List<Word> all = new ArrayList<>();
        for (Word word : words) {
            boolean holdsPart = word.holds(WordKind.LINE_END) || word.holdsTrace() || columnIn(word) != null;
            boolean opens = SafeWords.onlyGroups(word, theme) && (holdsPart || word.kind() == WordKind.GROUP);
            all.addAll(opens ? opened(word.children()) : List.of(word));
        }
        return all;
    }

    /** Returns the column of a word, or of a mask around such a word alone. */
    private @Nullable EventPart columnOf(Word word) {
        EventPart column = columnIn(word);
        boolean spansLines = word.kind() != WordKind.LINE_END && (word.holds(WordKind.LINE_END) || word.holdsTrace());
        if (column == null
                ? spansLines && word.holdsMessage()
                : Word.leavesOf(List.of(word)).size() > 1) {
            obstacle = SafeWords.nameOf(word) + " works on several fields at once";
        } else if (column != null && word.holds(part -> SafeWords.formats(part, theme))) {
            obstacle = "a role that it names has a format function";
        }
        return column;
    }

    /** Returns the column of the first word within another that has one. */
    private @Nullable EventPart columnIn(Word word) {
        boolean standsForLogger =
                !hasLogger && (word.name().equals("C") || word.name().equals("class"));
        EventPart part = standsForLogger ? EventPart.LOGGER : EventPart.named(word.name());
        EventPart column = part == EventPart.MESSAGE ? null : part;
        for (Word child : word.children()) {
            column = column != null ? column : columnIn(child);
        }
        return column;
    }

    /** The application's name is the same on every row. */
    private static boolean isBootsNames(Word word) {
        return word.kind() == WordKind.DYE
                && !word.children().isEmpty()
                && word.children().get(0).name().equals("esb")
                && !word.holds(WordKind.MDC, WordKind.KEY_VALUES);
    }

    private static Word inColumn(Word word, EventPart column, boolean isDefault) {
        if (column == EventPart.TIME) {
            return timeOfDay(unpadded(word), isDefault);
        }
        return isDefault && column != EventPart.LEVEL ? word.withWidth(null) : unpadded(word);
    }

    /** A maximum stays, since it may be there to hide something. */
    private static Word unpadded(Word word) {
        FormatInfo width = word.width();
        return word.withWidth(
                width != null && word.isCut()
                        ? new FormatInfo(0, width.getMax(), false, width.isLeftTruncate())
                        : null);
    }

    /** Leaves the day out. A date format that the user gave Spring Boot for its default pattern stays. */
    private static Word timeOfDay(Word date, boolean isDefault) {
        String format =
                date.option(0).isEmpty() || date.option(0).matches("ISO8601|STRICT") ? BOOT_TIME : date.option(0);
        int time = format.indexOf(TIME_OF_DAY);
        if (date.kind() != WordKind.DATE
                || date.width() != null
                || time <= 0
                || (isDefault && !format.equals(BOOT_TIME))) {
            return date;
        }
        List<String> options = new ArrayList<>(date.options().isEmpty() ? List.of("") : date.options());
        options.set(0, format.contains("SSS") ? TIME_OF_DAY + ".SSS" : TIME_OF_DAY);
        DateConverter converter = new DateConverter();
        converter.setContext(((DateConverter) date.converter()).getContext());
        converter.setOptionList(options);
        converter.start();
        return new Word(WordKind.DATE, date.name(), converter, options);
    }
}
