package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.pattern.ThrowableProxyConverter;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.pattern.PatternLayoutBase;
import io.github.logdye.Theme;
import io.github.logdye.internal.screen.Repeats;
import io.github.logdye.internal.screen.TrafficSettings;
import io.github.logdye.internal.screen.TrafficSettings.ContextMode;
import io.github.logdye.internal.terminal.FitMode;
import io.github.logdye.internal.terminal.TerminalWidth;
import io.github.logdye.internal.trace.StackTraces;
import io.github.logdye.logback.internal.pattern.EventFormat;
import io.github.logdye.logback.internal.pattern.LayoutFormat;
import io.github.logdye.logback.internal.pattern.PatternFormat;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.settings.Settings;
import io.github.logdye.logback.internal.settings.ThemeMasks;
import io.github.logdye.logback.internal.settings.Warnings;
import io.github.logdye.style.ColorDepth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a fitted stream gets: its pattern's text wrapped, or the screen's columns, and what is added.
 *
 * @param theme as the output sees it
 * @param notes takes what the user may want to know about the choices
 */
public record ScreenPlan(Layout<?> layout, Settings settings, TerminalWidth width, Theme theme, List<String> notes) {
    private static final String DEPTH_IN_PATTERN =
            "(?s).*%[-.\\d]*[a-z]?(ex|Ex|exception|Exception|[tT]hrowable|rootException)\\{.*";

    /**
     * Returns the format for the stream.
     *
     * @param isDefault whether the pattern is our own or Spring Boot's
     */
    public EventFormat format(EventFormat written, boolean isDefault, ColorDepth depth, Warnings warnings) {
        // A layout may write JSON or the like, which fit=always must not break in a pipe.
        if (written instanceof LayoutFormat && !width.isWatched()) {
            return written;
        }
        List<Word> words = written instanceof PatternFormat pattern ? pattern.words() : List.of();
        ColumnWords columns = isDefault || width.fit() == FitMode.COLUMNS ? columnsOf(written, words, isDefault) : null;
        String mask = maskIn(written, words);
        boolean isWatched = width.isWatched();
        TrafficSettings traffic = isWatched ? settings.traffic().onConsole(warnings) : settings.traffic();
        boolean mayAddFields = isWatched && isDefault && traffic.context() != ContextMode.NONE;
        if (mayAddFields && mask != null) {
            notes.add("Key-values and MDC entries that the pattern lacks are not shown, since " + mask
                    + " may be there to hide them.");
        }
        boolean foldsTraces = settings.stackTraces() == StackTraces.COMPACT
                || (settings.stackTraces() == StackTraces.AUTO && !givesDepth(written, words));
        OtherOutputs others = traffic.context() == ContextMode.UNSET ? new OtherOutputs(layout, theme) : null;
        ScreenRules rules = new ScreenRules(
                isWatched, isDefault, mask != null, foldsTraces, showsSource(mask, words), traffic, others);
        return new ScreenFormat(written, columns, rules, width, depth, new Repeats(), new Receipts());
    }

    private @Nullable ColumnWords columnsOf(EventFormat written, List<Word> words, boolean isDefault) {
        ColumnWords columns = new ColumnWords(words, isDefault, theme);
        String obstacle = written instanceof PatternFormat ? columns.obstacle : "a layout of its own writes the text";
        if (obstacle == null) {
            return columns;
        }
        notes.add("The console keeps the pattern's order and is not put into columns, since " + obstacle + ".");
        return null;
    }

    /** Names what may hide text, or returns null if nothing does. */
    private @Nullable String maskIn(EventFormat written, List<Word> words) {
        if (written instanceof LayoutFormat wrapped) {
            return "the layout " + wrapped.layout().getClass().getName();
        }
        Word unsafe = SafeWords.firstUnsafe(words, theme);
        return unsafe == null ? null : SafeWords.nameOf(unsafe);
    }

    private boolean showsSource(@Nullable String mask, List<Word> words) {
        if (!width.isWatched() || settings.stackTraces() == StackTraces.FULL) {
            return false;
        }
        List<String> formatted = ThemeMasks.formattedIn(theme);
        String culprit = mask != null || formatted.isEmpty()
                ? mask
                : "the format function of the role \"" + formatted.get(0) + "\"";
        if (culprit == null && OwnLine.indexOfMessage(words) < 0) {
            culprit = "a pattern with no %msg";
        }
        if (culprit != null) {
            notes.add("Lines of source are not shown, since they could spell what " + culprit + " may hide.");
        }
        return culprit == null;
    }

    private static boolean givesDepth(EventFormat written, List<Word> words) {
        if (written instanceof LayoutFormat wrapped) {
            return wrapped.layout() instanceof PatternLayoutBase<?> patterned
                    && String.valueOf(patterned.getPattern()).matches(DEPTH_IN_PATTERN);
        }
        return Word.leavesOf(words).stream()
                .anyMatch(word -> word.converter() instanceof ThrowableProxyConverter
                        && !word.option(0).isEmpty());
    }
}
