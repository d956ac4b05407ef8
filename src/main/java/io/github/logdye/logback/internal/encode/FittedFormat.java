package io.github.logdye.logback.internal.encode;

import ch.qos.logback.classic.Level;
import io.github.logdye.logback.internal.field.ConverterText;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.pattern.ScreenWords;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.screen.fold.StackTraces;
import io.github.logdye.screen.layout.FittedLayout;
import io.github.logdye.screen.layout.TraceForm;
import io.github.logdye.terminal.internal.TerminalWidth;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern laid out for a screen.
 *
 * @param screen null for a pattern of the user's own, which keeps its fields and gets the wrapping and the traces
 * @param charset the one that the layout's symbols must be in
 */
public record FittedFormat(List<Word> words, @Nullable ScreenWords screen, TerminalWidth width, Charset charset)
        implements EventFormat {
    @Override
    public List<Field> fields(Styling given, @Nullable Level level) {
        Styling styling = given.forScreen();
        List<Word> line = new ArrayList<>();
        List<Word> trace = new ArrayList<>();
        for (Word word : words) {
            (word.isOnlyTrace() ? trace : line).add(word);
        }
        trace = screen == null ? trace : screen.trace();
        FittedLayout layout = new FittedLayout(
                styling.theme(), styling.ownership(), styling.messageStyler(level), charset, traceForm(styling));
        Field traceText = new Sequence(new FieldCompiler(styling.forTraceText(), level).compile(trace));
        FieldCompiler compiler = new FieldCompiler(styling, level);
        FittedField.Arrangement arrangement = screen == null
                ? new OwnPatternRows(line, compiler)
                : new ScreenColumns(screen, compiler, styling.settings().loggedText());
        boolean onlyForThrowables = trace.size() == 1 && trace.get(0).kind().isStackTrace();
        return List.of(new FittedField(
                layout,
                width,
                arrangement,
                traceText,
                onlyForThrowables,
                styling.settings().loggedText()));
    }

    /** A line of source may spell what a mask hides, so it shows only where nothing is masked. */
    private TraceForm traceForm(Styling styling) {
        if (styling.settings().stackTraces() == StackTraces.FULL) {
            return TraceForm.FULL;
        }
        boolean masked = !styling.settings().theme().formattedRoles().isEmpty();
        for (Word word : words) {
            // Boot's pattern has words of its own, which mask nothing.
            boolean showsLoggedText = word.holdsMessage() || word.holdsTrace() || word.kind() == WordKind.REPLACE;
            masked |= (screen == null || showsLoggedText) && mayMask(word);
        }
        return !masked && width.isWatched() ? TraceForm.FOLDED_WITH_SOURCE : TraceForm.FOLDED;
    }

    private static boolean mayMask(Word word) {
        boolean masks = word.kind() == WordKind.REPLACE
                ? !word.isOptionalKeyValues()
                : word.holds(WordKind.BROKEN, WordKind.MASKED_KEY_VALUES)
                        || (word.kind() == WordKind.OTHER && !ConverterText.isLogbacks(word.converter()));
        for (Word child : word.children()) {
            masks |= mayMask(child);
        }
        return masks || (word.kind() == WordKind.OTHER && !word.children().isEmpty());
    }
}
