package io.github.logdye.screen.layout;

import io.github.logdye.internal.StyledTexts;
import io.github.logdye.print.internal.bytes.BytePrinter;
import io.github.logdye.print.internal.bytes.Printed;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.Cells;
import org.jspecify.annotations.Nullable;

/** Text that a layout has made once for many events, and neither measures nor moves again. Thread-safe. */
public final class Label {
    private final Canvas text;
    private final int cells;
    private final boolean kept;
    private @Nullable Printed printed;

    Label(Canvas text, boolean kept) {
        this.text = text;
        this.cells = Cells.width(text.text());
        this.kept = kept;
    }

    int cells() {
        return cells;
    }

    void appendTo(Canvas canvas, EventParts parts) {
        if (!kept || !parts.splice(this)) {
            canvas.append(text);
        }
    }

    /** Returns it printed ahead. All the printers that ask for one layout's labels must write the same codes. */
    public Printed printedBy(BytePrinter printer) {
        Printed known = printed;
        if (known == null) {
            known = printer.printAhead(StyledTexts.of(text));
            printed = known;
        }
        return known;
    }
}
