package io.github.logdye.pen;

import io.github.logdye.Theme;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.text.StyledText;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Puts each kind of piece on a sheet.
 *
 * @param formatted false to drop styles and links
 */
record PenLayout(Printing printing, Sheet sheet, boolean formatted) {
    /** Lays nested content out on a sheet of its own. */
    Sheet inner(Content content) {
        Sheet inner = new Sheet();
        new PenLayout(printing, inner, formatted).flow(content);
        return inner;
    }

    private void flow(Content content) {
        PenLimits.nest("this block", () -> content.addTo(this));
    }

    PenLayout unformatted() {
        return new PenLayout(printing, sheet, false);
    }

    void text(StyledText text, String styles, String url) {
        sheet.write(printing.styled(text, styles, url, formatted));
    }

    void block(Content margin, Content body) {
        Sheet lines = inner(body);
        if (!margin.isEmpty()) {
            // A margin is one line in plain text, but another format's alternative may make it taller.
            Sheet once = inner(margin);
            Sheet repeated = new Sheet();
            repeated.paste(once);
            while (repeated.height() < lines.height()) {
                repeated.newLine();
                repeated.paste(once);
            }
            sheet.paste(repeated);
        }
        sheet.paste(lines);
    }

    void alternatives(Map<String, Content> byFormat, Content fallback) {
        printing.madeChoice = true;
        flow(byFormat.getOrDefault(printing.content.format, fallback));
    }

    void themed(Function<Theme, Content> writer) {
        printing.madeChoice = true;
        flow(printing.guarded(() -> writer.apply(printing.content.theme), Pieces.text(Printing.FAILED)));
    }

    void raw(String format, Size size, Supplier<String> output) {
        if (format.equals(Roles.normal(printing.printer.format()))) {
            sheet.writeRaw(printing.guarded(() -> String.valueOf(output.get()), Printing.FAILED.toString()), size);
        }
    }
}
