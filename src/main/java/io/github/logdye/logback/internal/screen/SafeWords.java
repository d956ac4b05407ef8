package io.github.logdye.logback.internal.screen;

import io.github.logdye.Theme;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.pattern.StockName;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/**
 * The words that are known to hide nothing. A screen adds to a pattern's text, with lines of source or with context, only
 * if every word is one of them: what it adds could spell what any other word is there to hide.
 */
final class SafeWords {

    private static final String UNKNOWN_WORD = "%PARSER_ERROR[";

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
        return switch (word.kind()) {
            case GROUP, DYE, COLOR -> !word.isCut() && !formats(word, theme);
            default -> false;
        };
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
                    case LINE_END, NOTHING, DATE, LEVEL, THREAD, LOGGER, MESSAGE, MARKER, CALLER_LINES -> true;
                    case MDC, KEY_VALUES, GROUP, PREFIX, STRIP, DYE, COLOR, TAP -> true;
                    case REPLACE -> word.isOptionalKeyValues();
                    // What follows the depth names frames or traces to leave out.
                    default -> word.kind().isStackTrace() ? word.options().size() <= 1 : isListed(word);
                };
    }

    private static boolean isContext(Word word) {
        return word.kind() == WordKind.MDC
                || word.kind() == WordKind.KEY_VALUES
                || !word.correlationKeys().isEmpty();
    }

    private static boolean isListed(Word word) {
        return word.kind() != WordKind.BROKEN
                && switch (StockName.of(word.converter().getClass())) {
                    case "RelativeTimeConverter",
                            "MicrosecondConverter",
                            "EpochConverter",
                            "ClassOfCallerConverter",
                            "MethodOfCallerConverter",
                            "LineOfCallerConverter",
                            "FileOfCallerConverter",
                            "ContextNameConverter",
                            "PropertyConverter",
                            "SequenceNumberConverter",
                            "LocalSequenceNumberConverter",
                            "ApplicationNameConverter",
                            "EnclosedInSquareBracketsConverter",
                            "CorrelationIdConverter" -> true;
                    default -> false;
                };
    }

    /** Names a word in a status. Its options are left out, since a mask may spell a secret. */
    static String nameOf(Word word) {
        if (word.kind() == WordKind.LITERAL) {
            return "%" + word.literal().substring(UNKNOWN_WORD.length()).replace("]", "");
        }
        boolean isGroup = word.name().equals("BARE");
        return isGroup
                ? "the width of a group"
                : word.isCut() ? "%" + word.name() + " with its width" : "%" + word.name();
    }
}
