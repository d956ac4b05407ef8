package io.github.logdye.internal.styled;

import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Builds styled text with trusted markup in it. The markup stands outside every style, so that no tags cross. */
public final class TaggedText {
    private record Stretch(StyledText text, String markup) {}

    private final List<Stretch> stretches = new ArrayList<>();
    private Canvas canvas = new Canvas();

    /** Returns where to write the text that follows the last markup. */
    public Canvas text() {
        return canvas;
    }

    public void markup(String markup) {
        if (!markup.isEmpty()) {
            stretches.add(new Stretch(canvas.toText(), markup));
            canvas = new Canvas();
        }
    }

    /** Returns the text as a printer writes it, and the markup as it is. */
    public String print(Function<StyledText, String> printer) {
        StringBuilder printed = new StringBuilder();
        for (Stretch stretch : stretches) {
            printed.append(printer.apply(stretch.text())).append(stretch.markup());
        }
        return printed.append(printer.apply(canvas.toText())).toString();
    }

    /** Returns the text, with the markup as plain text or without it. */
    public StyledText toStyledText(boolean withMarkup) {
        Canvas all = new Canvas();
        for (Stretch stretch : stretches) {
            all.append(stretch.text()).append(withMarkup ? stretch.markup() : "");
        }
        return all.append(canvas.toText()).toText();
    }
}
