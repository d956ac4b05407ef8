package io.github.logdye.internal.screen;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.theme.RoleLook;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the labels for an event's time, level, logger and thread, and keeps those that recur. Thread-safe. */
final class HeadLabels {
    /** For a name that is not to be shortened. */
    static final int WHOLE = 0;

    private static final int WIDEST_THREAD = 30;
    private static final int LONGEST_KEPT = 256;
    private static final int LEVEL_CELLS = "ERROR".length();

    private final BoundedCache<Key, StyledText> kept = new BoundedCache<>(1024);
    private final LoggedText cleaning;
    private final ShortNames names;
    private final EventDyes sources;
    private final RoleLook time;
    private final RoleLook unknownLevel;
    private final RoleLook[] levels = new RoleLook[Severity.values().length];
    private final RoleLook logger;
    private final RoleLook appLogger;
    private final RoleLook thread;
    private final Style punctuation;
    private final int levelCells;

    // Linking a record's own equals and hashCode would delay the first log line.
    private record Key(RoleLook look, String name, int cells) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && look == key.look && cells == key.cells && name.equals(key.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode() + cells;
        }
    }

    HeadLabels(ThemeRoles looks, EventDyes sources, LoggedText cleaning, ShortNames names) {
        this.names = names;
        this.sources = sources;
        this.cleaning = cleaning;
        time = looks.lookOf("time");
        unknownLevel = looks.lookOf("level");
        int affixes = 0;
        for (Severity level : Severity.values()) {
            levels[level.ordinal()] = looks.lookOf("level." + level.lowerCase());
            affixes = Math.max(affixes, levels[level.ordinal()].affixCells());
        }
        levelCells = LEVEL_CELLS + affixes;
        logger = looks.lookOf("logger");
        appLogger = looks.lookOf("logger.app");
        thread = looks.lookOf("thread");
        punctuation = looks.lookOf("punctuation").style();
    }

    /** The logger's column makes up for an affix whose width is not known ahead. */
    int levelCells() {
        return levelCells;
    }

    StyledText time(String logged, int width) {
        StyledText text = cleaning.clean(logged);
        return time.dressed(shownTime(text, width), text.toString());
    }

    /** Returns a time as its column has it, without the affixes. */
    String timeText(String logged, int width) {
        return shownTime(cleaning.clean(logged), width).toString();
    }

    /** Takes the fraction of a second out, on a screen that has no room for it. */
    private StyledText shownTime(StyledText cleaned, int width) {
        StyledText formatted = time.formatted(cleaned, cleaning);
        String text = formatted.toString();
        int colon = Columns.showsFraction(width) ? -1 : text.indexOf(':');
        int point = colon + ":mm:ss".length();
        if (colon < 0 || point >= text.length() || (text.charAt(point) != '.' && text.charAt(point) != ',')) {
            return formatted;
        }
        int end = point + 1;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return StyledText.of(text.substring(0, point).concat(text.substring(end)));
    }

    StyledText level(Head head) {
        RoleLook look =
                head.level() == null ? unknownLevel : levels[head.level().ordinal()];
        return label(new Key(look, head.levelName(), WHOLE));
    }

    /** Takes a number of cells, or {@link #WHOLE}. */
    StyledText logger(Head head, int cells) {
        StyledText label = label(new Key(head.isApp() ? appLogger : logger, head.logger(), cells));
        Style source = sources.loggerStyle(head.source());
        if (source.isNone()) {
            return label;
        }
        List<Span> spans = new ArrayList<>(List.of(new Span(0, label.toString().length(), source)));
        for (StyledText.Range range : label.ranges()) {
            spans.add(new Span(range.start(), range.end(), source.over(range.style())));
        }
        return StyledText.ofSpans(label.toString(), spans);
    }

    /** Returns the thread in brackets. On a screen, the one that starts the application goes without saying. */
    StyledText thread(String name, boolean isFitted) {
        return isFitted && (name.equals("main") || name.equals("restartedMain"))
                ? StyledText.EMPTY
                : label(new Key(thread, name, isFitted ? WIDEST_THREAD : WHOLE));
    }

    private StyledText label(Key key) {
        StyledText label = kept.get(key);
        if (label == null) {
            label = newLabel(key.look, key.name, key.cells);
            if (key.name.length() <= LONGEST_KEPT && !key.look.decoration().runsUserCode()) {
                kept.put(key, label);
            }
        }
        return label;
    }

    private StyledText newLabel(RoleLook look, String name, int cells) {
        StyledText cleaned = cleaning.clean(name);
        StyledText shown = look.formatted(cleaned, cleaning);
        if (look.role().startsWith("level")) {
            // A badge is as wide for INFO as for ERROR.
            return look.dressed(look.decoration().hasAffix() ? shown.padRight(LEVEL_CELLS) : shown, cleaned.toString());
        }
        if (look.role().startsWith("logger")) {
            StyledText fitted = cells == WHOLE ? shown : names.logger(shown, Math.max(1, cells - look.affixCells()));
            StyledText label = look.dressed(fitted, cleaned.toString());
            // The width of a computed affix is not known ahead.
            return cells == WHOLE ? label : label.truncate(cells, names.ellipsis());
        }
        StyledText thread = look.dressed(cells == WHOLE ? shown : names.thread(shown, cells), cleaned.toString());
        return thread.toString().isEmpty()
                ? thread
                : Canvas.join(StyledText.of("[", punctuation), thread, StyledText.of("]", punctuation));
    }
}
