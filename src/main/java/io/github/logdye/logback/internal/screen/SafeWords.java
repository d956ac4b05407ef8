package io.github.logdye.logback.internal.screen;

import io.github.logdye.Theme;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.pattern.StockName;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/**
 * The words that are known to hide nothing. A screen adds to a pattern's text, with lines of source or with context, only
 * if every word is one of them: what it adds could spell what any other word is there to hide.
 */
final class SafeWords {
    private static final String UNKNOWN_WORD = "%PARSER_ERROR[";

    /** Stock words that have no kind of their own. */
    private static final List<String> HARMLESS = Words.split("""
            ContextNameConverter PropertyConverter SequenceNumberConverter LocalSequenceNumberConverter
            ApplicationNameConverter EnclosedInSquareBracketsConverter CorrelationIdConverter""");

    private SafeWords() {}

    /** Returns the first word, at any depth, that is not on the list; or null. */
    static @Nullable Word firstUnsafe(List<Word> words, Theme theme) {
        for (Word word : words) {
            Word unsafe = isSafe(word) && !formats(word, theme) ? firstUnsafe(word.children(), theme) : word;
            if (unsafe != null) {
                return unsafe;
            }
        }
        return null;
    }

    /** Tells whether a word only groups or colours the words within it, which may then be taken out of it. */
    static boolean onlyGroups(Word word, Theme theme) {
        return (word.kind() == WordKind.GROUP || word.kind().isColor()) && !word.isCut() && !formats(word, theme);
    }

    /** Takes the words out of all that only group or colour them. */
    static List<Word> ungrouped(List<Word> words, Theme theme) {
        List<Word> all = new ArrayList<>();
        for (Word word : words) {
            all.addAll(onlyGroups(word, theme) ? ungrouped(word.children(), theme) : List.of(word));
        }
        return all;
    }

    /** Tells whether it is a colour word that names a role with a format function, as Boot's {@code %clr} may too. */
    static boolean formats(Word word, Theme theme) {
        return word.kind().isColor()
                && Decoration.of(ColorWords.dyeOrPlain(word, null, theme)).format() != null;
    }

    private static boolean isSafe(Word word) {
        boolean cutsLoggedText =
                word.isCut() && (word.holdsMessage() || word.holdsTrace() || word.holds(SafeWords::isContext));
        return !cutsLoggedText
                && switch (word.kind()) {
                    // A word that Logback does not know may be a mask, misspelt or of a later version.
                    case LITERAL -> !word.literal().startsWith(UNKNOWN_WORD);
                    case DATE, NUMERIC_TIME, LEVEL, THREAD, LOGGER, MESSAGE, MARKER, CALLER, CALLER_LINES -> true;
                    case LINE_END, NOTHING, MDC, KEY_VALUES, GROUP, PREFIX, STRIP, DYE, COLOR, TAP -> true;
                    case OTHER ->
                        HARMLESS.contains(StockName.of(word.converter().getClass()));
                    case REPLACE -> word.isOptionalKeyValues();
                    // What follows the depth names frames or traces to leave out.
                    default -> word.kind().isStackTrace() && word.options().size() <= 1;
                };
    }

    private static boolean isContext(Word word) {
        return word.kind() == WordKind.MDC
                || word.kind() == WordKind.KEY_VALUES
                || !word.correlationKeys().isEmpty();
    }

    /** Names a word in a status. Its options are left out, since a mask may spell a secret. */
    static String nameOf(Word word) {
        if (word.kind() == WordKind.LITERAL) {
            return "%" + word.literal().substring(UNKNOWN_WORD.length()).replace("]", "");
        }
        if (word.name().equals("BARE")) {
            return "the width of a group";
        }
        return "%" + word.name() + (word.isCut() ? " with its width" : "");
    }
}
