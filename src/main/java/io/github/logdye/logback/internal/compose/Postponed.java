package io.github.logdye.logback.internal.compose;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is left to do while the text is kept raw for a word such as {@code %replace}. Each place is held by a range on the
 * canvas, and so follows its text through the changes.
 */
final class Postponed {
    /** Each finishing may move all the text after it, so their number is bounded. */
    private static final int MOST_FINISHINGS = 1024;

    private static final int NOT_A_CONTROL = -1;

    /** A control character of the pattern's own, a field to finish, or with neither, a logged value. */
    private record Place(int range, int control, @Nullable Finishing finishing) {}

    private final List<Place> places = new ArrayList<>();
    private int finishings;
    private boolean hasLoggedLineEnd;

    void ownControl(int index, char control, Canvas canvas) {
        places.add(new Place(canvas.ranges().size(), control, null));
        canvas.ranges().add(index, index + 1, Style.NONE);
    }

    void value(int start, boolean lineEndsAreData, Canvas canvas) {
        hasLoggedLineEnd |= lineEndsAreData && canvas.text().indexOf('\n', start, canvas.length()) >= 0;
        places.add(new Place(canvas.ranges().size(), NOT_A_CONTROL, null));
        canvas.ranges().add(start, canvas.length(), Style.NONE);
    }

    void later(int range, Finishing finishing) {
        if (finishings++ < MOST_FINISHINGS) {
            places.add(new Place(range, NOT_A_CONTROL, finishing));
        }
    }

    /** Forgets the places whose ranges are gone. They are the last that were noted. */
    void truncate(int rangeCount) {
        while (!places.isEmpty() && places.get(places.size() - 1).range() >= rangeCount) {
            places.remove(places.size() - 1);
        }
    }

    /** Cleans the text from an index on, and then finishes its fields. */
    void run(int start, int firstRange, LoggedText logged, EventText text) {
        if (!text.canvas().text().isPrintableAscii()) {
            clean(start, firstRange, logged, text.canvas());
        }
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            if (place.finishing() != null) {
                place.finishing().finish(place.range(), firstRange, text);
            }
        }
    }

    private void clean(int start, int firstRange, LoggedText logged, Canvas canvas) {
        BitSet own = new BitSet();
        BitSet valueEnds = new BitSet();
        int ownLineEnds = 0;
        for (Place place : places) {
            ownLineEnds += place.control() == '\n' ? 1 : 0;
            int from = canvas.ranges().start(place.range());
            int to = canvas.ranges().end(place.range());
            if (place.control() == NOT_A_CONTROL) {
                valueEnds.set(to);
            } else if (to == from + 1 && canvas.text().charAt(from) == place.control()) {
                own.set(from);
            }
        }
        if (ownLineEnds > 0) {
            keepMovedLineEnds(start, ownLineEnds, canvas.text(), own);
        }
        logged.clean(canvas, start, firstRange, LoggedText.INDENT, own, valueEnds);
    }

    /**
     * A change of many lines at once loses the places of the pattern's line ends. They are still known if no other could
     * be among them, and the one that ends the text always is.
     */
    private void keepMovedLineEnds(int start, int ownLineEnds, TextBuffer text, BitSet own) {
        BitSet lineEnds = new BitSet();
        int count = 0;
        for (int i = text.indexOf('\n', start, text.length()); i >= 0; i = text.indexOf('\n', i + 1, text.length())) {
            lineEnds.set(i > start && text.charAt(i - 1) == '\r' ? i - 1 : i, i + 1);
            count++;
        }
        if (hasLoggedLineEnd || count > ownLineEnds) {
            lineEnds.clear(0, Math.max(0, text.length() - (text.startsWith("\r\n", text.length() - 2) ? 2 : 1)));
        }
        own.or(lineEnds);
    }

    void clear() {
        places.clear();
        finishings = 0;
        hasLoggedLineEnd = false;
    }
}
