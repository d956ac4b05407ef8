package io.github.logdye.internal.screen;

import io.github.logdye.Theme;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.EscapeMode;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the labels for an event's time, level, logger and thread, and keeps those that recur. Thread-safe. */
final class HeadLabels {
    /** For a name that is not to be shortened. */
    static final int WHOLE = 0;

    static final int LONGEST_KEPT = 256;

    private static final int LEVEL_CELLS = "ERROR".length();
    private static final int NARROWEST_CUT_LOGGER = 3;

    private final BoundedCache<Key, Label> kept = new BoundedCache<>(1024);
    private final LoggedText cleaning;
    private final ShortNames names;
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

    HeadLabels(Theme theme, Symbols symbols, EscapeMode escapes, ShortNames names) {
        this.names = names;
        cleaning = new LoggedText(Newlines.ESCAPE, escapes);
        time = RoleLook.of("time", theme, symbols);
        unknownLevel = RoleLook.of("level", theme, symbols);
        int affixes = 0;
        for (Severity level : Severity.values()) {
            levels[level.ordinal()] = RoleLook.of("level." + level.lowerCase(), theme, symbols);
            affixes = Math.max(affixes, levels[level.ordinal()].affixCells());
        }
        levelCells = LEVEL_CELLS + affixes;
        logger = RoleLook.of("logger", theme, symbols);
        appLogger = RoleLook.of("logger.app", theme, symbols);
        thread = RoleLook.of("thread", theme, symbols);
        punctuation = theme.dye("punctuation").style();
    }

    /** The logger's column makes up for an affix whose width is not known ahead. */
    int levelCells() {
        return levelCells;
    }

    Columns columnsAt(int width) {
        return Columns.of(width, levelCells + 1);
    }

    /** Returns the time's style, or null unless that is all there is to a time, and the other labels never change. */
    @Nullable
    Style timeStyleIfPlain() {
        boolean varies = Stream.concat(Stream.of(levels), Stream.of(unknownLevel, logger, appLogger, thread))
                .anyMatch(look -> look.decoration().runsUserCode());
        return varies || !time.decoration().isNone() ? null : time.style();
    }

    /** Adds the level where the writer stands, and the logger in its column. */
    void addNames(Head head, Columns columns, boolean hasTag, LayoutCaller caller, RowWriter out) {
        int shift = out.column() - columns.level();
        out.add(level(head, caller));
        out.padTo(shift + columns.logger());
        int cells = shift + columns.loggerEnd(hasTag) - 1 - out.column();
        out.add(logger(head, Math.max(NARROWEST_CUT_LOGGER, cells), caller));
    }

    void addTime(String logged, int width, LayoutCaller caller, RowWriter out) {
        StyledText text = RoleLook.cleaned(StyledText.of(logged), cleaning);
        StyledText shown = timeText(text, width, caller);
        if (shown.ranges().isEmpty() && !time.decoration().hasAffix()) {
            out.add(shown.toString(), time.style());
        } else {
            Canvas label = new Canvas();
            time.append(shown, text.toString(), caller, label);
            out.add(Label.of(label));
        }
    }

    /** Returns a time as its column has it, without the affixes. */
    String timeText(String logged, int width, LayoutCaller caller) {
        return timeText(RoleLook.cleaned(StyledText.of(logged), cleaning), width, caller)
                .toString();
    }

    private StyledText timeText(StyledText cleaned, int width, LayoutCaller caller) {
        StyledText formatted = time.formatted(cleaned, cleaning, caller);
        String text = atWidth(formatted.toString(), width);
        return text.length() == formatted.toString().length() ? formatted : StyledText.of(text);
    }

    /** Takes the fraction of a second out of a time, for a screen that has no room for it. */
    static String atWidth(String time, int width) {
        int colon = Columns.showsFraction(width) ? -1 : time.indexOf(':');
        int point = colon + ":mm:ss".length();
        if (colon < 0 || point >= time.length() || (time.charAt(point) != '.' && time.charAt(point) != ',')) {
            return time;
        }
        int end = point + 1;
        while (end < time.length() && Character.isDigit(time.charAt(end))) {
            end++;
        }
        return time.substring(0, point).concat(time.substring(end));
    }

    Label level(Head head, LayoutCaller caller) {
        RoleLook look =
                head.level() == null ? unknownLevel : levels[head.level().ordinal()];
        Key key = new Key(look, head.levelName(), WHOLE);
        Label label = kept.get(key);
        if (label != null) {
            return label;
        }
        StyledText name = RoleLook.cleaned(StyledText.of(head.levelName()), cleaning);
        StyledText shown = look.formatted(name, cleaning, caller);
        Canvas text = new Canvas();
        // A badge is as wide for INFO as for ERROR.
        look.append(look.decoration().hasAffix() ? shown.padRight(LEVEL_CELLS) : shown, name.toString(), caller, text);
        return keep(key, text);
    }

    /** Takes a number of cells, or {@link #WHOLE}. */
    Label logger(Head head, int cells, LayoutCaller caller) {
        Key key = new Key(head.isApp() ? appLogger : logger, head.logger(), cells);
        Label label = kept.get(key);
        if (label != null) {
            return label;
        }
        Canvas text = new Canvas();
        key.look.appendLogged(head.logger(), cleaning, caller, text);
        if (cells != WHOLE) {
            names.logger(text, cells);
        }
        return keep(key, text);
    }

    /** Returns the thread in brackets. On a screen, the one that starts the application goes without saying. */
    Label thread(String name, boolean isFitted, LayoutCaller caller) {
        if (name.isEmpty() || (isFitted && (name.equals("main") || name.equals("restartedMain")))) {
            return Label.NONE;
        }
        Key key = new Key(thread, name, isFitted ? 1 : WHOLE);
        Label label = kept.get(key);
        if (label != null) {
            return label;
        }
        Canvas text = new Canvas();
        thread.appendLogged(name, cleaning, caller, text);
        if (isFitted) {
            names.thread(text);
        }
        Canvas bracketed = new Canvas();
        if (text.length() > 0) {
            bracketed.append("[", punctuation);
            bracketed.append(text);
            bracketed.append("]", punctuation);
        }
        return keep(key, bracketed);
    }

    private Label keep(Key key, Canvas text) {
        Label label = Label.of(text);
        if (key.name.length() <= LONGEST_KEPT && !key.look.decoration().runsUserCode()) {
            kept.put(key, label);
        }
        return label;
    }
}
