package io.github.logdye.logback.internal.screen;

import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts the words of a pattern that have no column into runs, such as {@code user:%X{user}}. A run ends at a space outside
 * brackets. The punctuation around a column's word goes with that word. Used once.
 */
final class DetailRuns {
    private final boolean keepsFixedWords;
    private final List<List<Word>> runs = new ArrayList<>();
    private final List<Word> run = new ArrayList<>();
    private final StringBuilder literal = new StringBuilder();
    private int depth;
    private boolean touchesColumn;

    /** A fixed word, such as a service's name, is the same on every row. It is kept only if the user wrote it. */
    DetailRuns(boolean keepsFixedWords) {
        this.keepsFixedWords = keepsFixedWords;
    }

    void add(Word word) {
        if (word.kind() != WordKind.LITERAL) {
            endLiteral();
            run.add(word);
            return;
        }
        for (char c : word.literal().toCharArray()) {
            depth = Math.max(0, depth + ("[({".indexOf(c) >= 0 ? 1 : "])}".indexOf(c) >= 0 ? -1 : 0));
            if (Character.isWhitespace(c) && depth == 0) {
                passSpace();
            } else {
                literal.append(c);
            }
        }
    }

    void passSpace() {
        endRun();
        touchesColumn = false;
    }

    void passColumn() {
        touchesColumn = true;
        endRun();
    }

    List<List<Word>> finish() {
        endRun();
        return runs;
    }

    private void endLiteral() {
        if (!literal.isEmpty()) {
            run.add(Word.ofLiteral(literal.toString()));
            literal.setLength(0);
        }
    }

    private void endRun() {
        endLiteral();
        boolean isFixed = run.size() == 1 && run.get(0).kind() == WordKind.LITERAL;
        if (touchesColumn || isFixed) {
            dropIfPunctuation(run.size() - 1);
            dropIfPunctuation(0);
        }
        // Parted from its class, a line's number says nothing by itself.
        if (run.size() == 1 && List.of("L", "line").contains(run.get(0).name())) {
            run.add(0, Word.ofLiteral("line="));
        }
        if (!run.isEmpty() && (!isFixed || (keepsFixedWords && !touchesColumn))) {
            runs.add(List.copyOf(run));
        }
        run.clear();
        depth = 0;
    }

    private void dropIfPunctuation(int index) {
        if (!run.isEmpty()
                && run.get(index).kind() == WordKind.LITERAL
                && run.get(index).literal().codePoints().noneMatch(Character::isLetterOrDigit)) {
            run.remove(index);
        }
    }
}
