package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.LOWER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.UPPER;
import static io.github.logdye.internal.find.ScanText.has;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.skipWord;
import static io.github.logdye.internal.find.ScanText.startsWith;

import io.github.logdye.internal.theme.MessageRole;

/** Finds the names of classes with their package, and of exceptions with or without it. */
final class TypeFinder extends TokenFinder {
    TypeFinder() {
        super(
                Cue.startingWith(Cue.SMALL_LETTERS).joinedBy(".").atLeast(7),
                Cue.startingWith(Cue.CAPITALS).endingIn("n").unjoined().atLeast("IOException".length()),
                Cue.startingWith(Cue.CAPITALS).endingIn("r").unjoined().atLeast("IOError".length()));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        int end = is(text[start], UPPER) ? exceptionEnd(text, start, wordEnd) : qualifiedEnd(text, start);
        // Nested classes belong to the name.
        while (end != NO_MATCH && (text[end] == '$' || (text[end] == '.' && isMixedCaseName(text, end + 1)))) {
            end = skipWord(text, end + 1);
        }
        return tokens.add(MessageRole.TYPE, start, end);
    }

    private static int exceptionEnd(char[] text, int start, int end) {
        String ending = text[end - 1] == 'n' ? "Exception" : "Error";
        int endingStart = end - ending.length();
        return endingStart > start && startsWith(text, endingStart, ending) ? end : NO_MATCH;
    }

    private static int qualifiedEnd(char[] text, int start) {
        int name = start;
        int packages = 0;
        for (; is(text[name], LOWER); packages++) {
            int dot = skipWord(text, name);
            if (text[dot] != '.') {
                return NO_MATCH;
            }
            name = dot + 1;
        }
        int end = skipWord(text, name);
        if (!is(text[name], UPPER) || text[end] == '-') {
            return NO_MATCH;
        }
        if (!isMixedCaseName(text, name)) {
            // java.net.URL is a class, but logging.level.ROOT is not.
            boolean isAcronym = end - name <= (startsWith(text, start, "java") ? "UUID" : "URL").length();
            return packages > 1 && isAcronym && PackageRoots.startsPackage(text, start) ? end : NO_MATCH;
        }
        // After one word, a capital may only start a sentence that lacks its space.
        return packages > 1 || has(text, name + 1, end, UPPER) ? end : NO_MATCH;
    }

    private static boolean isMixedCaseName(char[] text, int start) {
        return is(text[start], UPPER) && has(text, start, skipWord(text, start), LOWER);
    }
}
