package io.github.logdye.cli.view;

import io.github.logdye.internal.read.Dateline;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the line that stands above the events of one day, one zone and one process, for one program's log. */
final class Headings {
    private final ViewTools tools;
    private String headedDate = "";
    private String headedZone = "";

    /** Only a hash is kept, since the fields of hundreds of programs could fill the heap. */
    private int headedOrigin;

    Headings(ViewTools tools) {
        this.tools = tools;
    }

    /** Returns null if the latest heading still holds, or there is nothing to say. */
    @Nullable
    StyledText before(Dateline dateline) {
        boolean hasDate = !dateline.date().isEmpty();
        boolean hasTime = hasDate || !dateline.zone().isEmpty();
        int origin = dateline.origin().isEmpty() ? 0 : dateline.origin().hashCode();
        boolean differs = origin != headedOrigin
                || (hasTime
                        && !(dateline.date().equals(headedDate)
                                && dateline.zone().equals(headedZone)));
        headedOrigin = origin;
        headedDate = hasTime ? dateline.date() : headedDate;
        headedZone = hasTime ? dateline.zone() : headedZone;
        return differs && (hasTime || !dateline.origin().isEmpty()) ? heading(dateline) : null;
    }

    private StyledText heading(Dateline dateline) {
        Style punctuation = tools.theme.dye("punctuation").style();
        Canvas heading = new Canvas();
        heading.append(tools.target.symbols.newEncoder().canEncode('─') ? "──" : "--", punctuation);
        for (String part : List.of(dateline.date(), dateline.zone())) {
            heading.append(
                    part.isEmpty() ? "" : " " + part, tools.theme.dye("time").style());
        }
        for (ContextEntry entry : dateline.origin()) {
            heading.append(" " + tools.searched.of(entry), punctuation);
        }
        return new LoggedText(LoggedText.Newlines.ESCAPE, LoggedText.EscapeMode.STYLE)
                .clean(heading.toText())
                .append(StyledText.of(System.lineSeparator()));
    }
}
