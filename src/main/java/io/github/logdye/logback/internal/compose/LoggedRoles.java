package io.github.logdye.logback.internal.compose;

import io.github.logdye.internal.text.Affixes;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.internal.text.RoleRanges;
import io.github.logdye.internal.text.RoleRef;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.internal.theme.ThemeRoles.Look;
import io.github.logdye.logback.internal.status.Warnings;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives the text of {@code Dye.role} in one event the look of the appender's theme. The styles go on at once. The affixes
 * wait until the masks and the highlighting are done, so that neither sees them.
 */
public final class LoggedRoles {
    private record Waiting(int range, FieldLook look) {}

    private final ThemeRoles theme;
    private final EventText text;
    private final List<Waiting> waiting = new ArrayList<>();

    LoggedRoles(RoleLooks looks, Warnings warnings, EventText text) {
        this.text = text;
        theme = new ThemeRoles(
                role -> new Look(
                        looks.style(role),
                        looks.symbols().fit(Decoration.of(looks.theme().dye(role)))),
                looks.theme()::roles,
                warnings);
    }

    StyledText withStyles(StyledText affix) {
        return theme.withStyles(affix);
    }

    /** Adds the ranges of a value that stands on the canvas at an offset. */
    void add(RoleRanges roles, int offset) {
        int range = text.canvas().ranges().size();
        roles.addTo(text.canvas(), offset, theme::styleOf);
        for (RoleRanges.Layer layer : roles.layers()) {
            RoleRef role = layer.role();
            Decoration affixes = role == null ? Decoration.NONE : theme.affixesOf(role);
            if (role != null && affixes.hasAffix()) {
                waiting.add(
                        new Waiting(range, new FieldLook(role.name(), Style.NONE, Style.NONE, affixes, null, false)));
            }
            range++;
        }
    }

    /** Inserts the affixes that wait. A value that a mask or a width has removed gets none. */
    void insertAffixes(int firstMovable) {
        if (waiting.isEmpty()) {
            return;
        }
        Canvas canvas = text.canvas();
        RangeList ranges = canvas.ranges();
        List<Affixes> all = new ArrayList<>();
        for (Waiting value : waiting) {
            String own = canvas.text().substring(ranges.start(value.range), ranges.end(value.range));
            if (!own.isEmpty()) {
                all.add(value.look.affixesFor(value.range, own, text));
            }
        }
        waiting.clear();
        Affixes.insert(all, canvas, firstMovable);
    }

    /** Forgets the values whose ranges are gone. They are the last that were added. */
    void truncate(int rangeCount) {
        while (!waiting.isEmpty() && waiting.get(waiting.size() - 1).range >= rangeCount) {
            waiting.remove(waiting.size() - 1);
        }
    }
}
