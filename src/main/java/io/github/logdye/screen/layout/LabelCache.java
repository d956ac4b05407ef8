package io.github.logdye.screen.layout;

import io.github.logdye.cache.BoundedCache;
import io.github.logdye.style.Style;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.Cells;
import io.github.logdye.text.internal.RangeList;
import org.jspecify.annotations.Nullable;

/** Makes the labels for the columns before the message, and keeps them, since most events repeat them. Thread-safe. */
final class LabelCache {
    private static final int LONGEST_KEPT = 256;
    private static final int NARROWEST_CUT_LOGGER = 4;

    private final BoundedCache<Origin, Label> origins = new BoundedCache<>(512);
    private final BoundedCache<String, Label> threads = new BoundedCache<>(512);
    private final ShortNames names;
    private final Style punctuation;
    private final int levelCells;

    // Linking a record's own equals and hashCode would delay the first log line.
    private record Origin(String level, String logger, int cells) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Origin origin
                    && cells == origin.cells
                    && logger.equals(origin.logger)
                    && level.equals(origin.level);
        }

        @Override
        public int hashCode() {
            return logger.hashCode() * 31 + level.hashCode();
        }
    }

    LabelCache(ShortNames names, Style punctuation, int levelCells) {
        this.names = names;
        this.punctuation = punctuation;
        this.levelCells = levelCells;
    }

    /** Returns the level and the logger, padded to a number of cells. It borrows the end of the event's canvas. */
    Label levelAndLogger(EventParts parts, int cells, Canvas canvas) {
        String level = parts.levelKey();
        String logger = parts.loggerKey();
        Origin key = level == null || logger == null || logger.length() > LONGEST_KEPT
                ? null
                : new Origin(level, logger, cells);
        Label label = key == null ? null : origins.get(key);
        if (label == null) {
            label = new Label(layOutLevelAndLogger(parts, cells, canvas), key != null);
            if (key != null) {
                origins.put(key, label);
            }
        }
        return label;
    }

    private Canvas layOutLevelAndLogger(EventParts parts, int cells, Canvas canvas) {
        int start = canvas.length();
        int firstRange = canvas.ranges().size();
        parts.logger(canvas);
        Canvas logger = takeEnd(canvas, start, firstRange);
        parts.level(canvas);
        Canvas both = takeEnd(canvas, start, firstRange);
        int column = FittedLayout.pad(both.text(), Cells.width(both.text()), levelCells + 1);
        names.logger(logger, Math.max(NARROWEST_CUT_LOGGER, cells - 1 - column));
        both.append(logger);
        FittedLayout.pad(both.text(), column + Cells.width(logger.text()), cells);
        return both;
    }

    /** Returns the thread in brackets, or an empty label. It borrows the end of the event's canvas. */
    Label thread(EventParts parts, Canvas canvas) {
        String name = parts.threadKey();
        String key = name == null || name.length() > LONGEST_KEPT ? null : name;
        Label label = key == null ? null : threads.get(key);
        if (label == null) {
            int start = canvas.length();
            int firstRange = canvas.ranges().size();
            parts.thread(canvas);
            Canvas thread = takeEnd(canvas, start, firstRange);
            names.thread(thread);
            addBrackets(thread, 0, 0);
            label = new Label(thread, key != null);
            if (key != null) {
                threads.put(key, label);
            }
        }
        return label;
    }

    private static Canvas takeEnd(Canvas canvas, int start, int firstRange) {
        Canvas end = new Canvas();
        end.text().append(canvas.text(), start, canvas.length());
        RangeList ranges = canvas.ranges();
        for (int i = firstRange; i < ranges.size(); i++) {
            end.style(ranges.start(i) - start, ranges.end(i) - start, ranges.style(i));
        }
        canvas.truncate(start, firstRange);
        return end;
    }

    /** Puts brackets around the text that ends a canvas, if there is any. */
    void addBrackets(Canvas canvas, int start, int firstRange) {
        if (start < canvas.length()) {
            canvas.replace(start, start, "[", firstRange);
            canvas.style(start, start + 1, punctuation);
            canvas.append("]", punctuation);
        }
    }
}
