package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.pattern.DateConverter;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.Theme;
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
 *
 * @param details each a run of words that has no column, and follows the message
 * @param trace the words that may print a trace, and the line ends between them
 */
record ColumnWords(Map<HeadColumn, Word> columns, Word message, List<List<Word>> details, List<Word> trace) {
    private static final String BOOT_TIME = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
    private static final String TIME_OF_DAY = "HH:mm:ss";

    /** Says why a pattern cannot be put into columns. */
    static final class Unsortable extends Exception {
        private static final long serialVersionUID = 1;

        Unsortable(String reason) {
            super(reason, null, false, false);
        }
    }

    /**
     * Sorts the words of a pattern.
     *
     * @param isDefault whether it is our own or Spring Boot's, whose widths and date nobody chose
     */
    static ColumnWords of(List<Word> pattern, boolean isDefault, Theme theme) throws Unsortable {
        Map<HeadColumn, Word> columns = new EnumMap<>(HeadColumn.class);
        DetailRuns details = new DetailRuns(!isDefault);
        List<Word> trace = new ArrayList<>();
        Word message = null;
        boolean isPastLine = false;
        boolean hasLogger =
                pattern.stream().anyMatch(word -> word.holds(part -> HeadColumn.of(part) == HeadColumn.LOGGER));
        for (Word word : opened(hasLogger ? pattern : withClassAsLogger(pattern), theme, new ArrayList<>())) {
            boolean isTrace = word.isOnlyTrace() || (isPastLine && mayPrintTrace(word, theme));
            HeadColumn column = isPastLine ? null : columnOf(word, theme);
            if (isTrace) {
                trace.add(word);
            } else if (column != null && !columns.containsKey(column)) {
                columns.put(column, inColumn(word, column, isDefault));
                details.passColumn();
            } else if (message == null && word.holdsMessage()) {
                message = isDefault ? word : unpadded(word);
                details.passColumn();
            } else if (word.kind() == WordKind.LINE_END) {
                if (!trace.isEmpty()) {
                    trace.add(word);
                }
                isPastLine = message != null;
                details.passSpace();
            } else if (!isDefault || !isBootsNames(word)) {
                details.add(word);
            }
        }
        if (message == null) {
            throw new Unsortable("the pattern has no %msg");
        }
        return new ColumnWords(columns, message, details.finish(), trace);
    }

    /** The caller's class says what a logger's name would. */
    private static List<Word> withClassAsLogger(List<Word> words) {
        List<Word> renamed = new ArrayList<>();
        for (Word word : words) {
            String name = word.name().equals("C") || word.name().equals("class") ? "logger" : word.name();
            renamed.add(new Word(
                    word.kind(),
                    name,
                    word.converter(),
                    word.options(),
                    word.width(),
                    withClassAsLogger(word.children())));
        }
        return renamed;
    }

    /** A converter of the user's may print one, whatever class it extends. */
    private static boolean mayPrintTrace(Word word, Theme theme) {
        return word.holdsTrace()
                || (word.holds(WordKind.OTHER, WordKind.BROKEN) && SafeWords.firstUnsafe(List.of(word), theme) != null);
    }

    /** Takes words out of the groups and colours around them, where those hold more than one part of the event. */
    private static List<Word> opened(List<Word> words, Theme theme, List<Word> all) {
        for (Word word : words) {
            boolean holdsPart = word.holds(WordKind.LINE_END) || word.holdsTrace() || columnIn(word) != null;
            if (SafeWords.onlyGroups(word, theme) && (holdsPart || word.kind() == WordKind.GROUP)) {
                opened(word.children(), theme, all);
            } else {
                all.add(word);
            }
        }
        return all;
    }

    /** Returns the column of a word, or of a mask around such a word alone. */
    private static @Nullable HeadColumn columnOf(Word word, Theme theme) throws Unsortable {
        HeadColumn column = columnIn(word);
        boolean spansLines = word.kind() != WordKind.LINE_END && (word.holds(WordKind.LINE_END) || word.holdsTrace());
        if (column == null
                ? spansLines && word.holdsMessage()
                : Word.leavesOf(List.of(word)).size() > 1) {
            throw new Unsortable(SafeWords.nameOf(word) + " works on several fields at once");
        }
        if (column != null && word.holds(part -> SafeWords.formats(part, theme))) {
            throw new Unsortable("a role that it names has a format function");
        }
        return column;
    }

    /** Returns the column of the first word within another that has one. */
    private static @Nullable HeadColumn columnIn(Word word) {
        HeadColumn column = HeadColumn.of(word);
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

    private static Word inColumn(Word word, HeadColumn column, boolean isDefault) {
        if (column == HeadColumn.TIME) {
            return timeOfDay(unpadded(word), isDefault);
        }
        return isDefault && column != HeadColumn.LEVEL ? word.withWidth(null) : unpadded(word);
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
        List<String> options = new ArrayList<>(List.of(format.contains("SSS") ? TIME_OF_DAY + ".SSS" : TIME_OF_DAY));
        options.addAll(date.options()
                .subList(Math.min(1, date.options().size()), date.options().size()));
        DateConverter converter = new DateConverter();
        converter.setContext(((DateConverter) date.converter()).getContext());
        converter.setOptionList(options);
        converter.start();
        return new Word(WordKind.DATE, date.name(), converter, options, null, List.of());
    }
}
