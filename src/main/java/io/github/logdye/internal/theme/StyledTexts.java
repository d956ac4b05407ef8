package io.github.logdye.internal.theme;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.internal.text.RoleCanvas;
import io.github.logdye.internal.text.RoleRanges;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/** Makes styled text from a canvas, which lies below that type and so cannot. */
public final class StyledTexts {
    private StyledTexts() {}

    public static StyledText of(Canvas canvas) {
        return (StyledText) canvas.toTextLike(StyledText.EMPTY);
    }

    public static StyledText of(RoleCanvas painted) {
        RoleRanges roles = painted.roles();
        return roles == null ? of(painted.canvas()) : of(painted.canvas().text().toString(), roles);
    }

    public static StyledText of(String text, RoleRanges roles) {
        return (StyledText) roles.over(StyledText.of(text));
    }

    /** Returns the text from an index on, under the ranges from {@code firstRange} on, which must lie within it. */
    public static StyledText of(Canvas canvas, int start, int firstRange) {
        if (start == 0) {
            // Any earlier range is empty.
            return of(canvas);
        }
        RangeList ranges = canvas.ranges();
        List<StyledText.Range> list = new ArrayList<>(ranges.size() - firstRange);
        for (int i = firstRange; i < ranges.size(); i++) {
            list.add(new StyledText.Range(ranges.start(i) - start, ranges.end(i) - start, ranges.style(i)));
        }
        return StyledText.of(canvas.text().substring(start), list);
    }
}
