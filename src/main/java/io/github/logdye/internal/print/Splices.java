package io.github.logdye.internal.print;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.text.StyledText;
import java.util.Arrays;

/**
 * The places on a canvas where text that was printed ahead goes. One character holds each place; it must not move, and
 * no range may cover it. Reusable, and not thread-safe.
 */
public final class Splices {
    private int[] places = new int[8];
    private Printed[] texts = new Printed[8];
    private int size;

    /** Starts empty. */
    public Splices() {}

    public void append(Printed text, Canvas canvas) {
        if (size == places.length) {
            places = Arrays.copyOf(places, 2 * size);
            texts = Arrays.copyOf(texts, 2 * size);
        }
        places[size] = canvas.length();
        // It is mostly the same as for the last event, and storing a reference costs far more than comparing it.
        if (texts[size] != text) {
            texts[size] = text;
        }
        size++;
        canvas.text().appendSpace();
    }

    /** Forgets those from a place on. */
    public void truncate(int place) {
        size = place == 0 ? 0 : size;
        while (size > 0 && places[size - 1] >= place) {
            size--;
        }
    }

    /** Returns the text of the canvas up to an index, with the spliced texts in their places. */
    public String textBefore(int index, Canvas canvas) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < size && places[i] < index; i++) {
            text.append(canvas.text(), copied, places[i]).append(texts[i].text());
            copied = places[i] + 1;
        }
        return text.append(canvas.text(), copied, index).toString();
    }

    int place(int splice) {
        return splice < size ? places[splice] : Integer.MAX_VALUE;
    }

    Printed text(int splice) {
        return texts[splice];
    }

    /** Prints each text again, without its styles. Markup stays. */
    public void dropStyles(BytePrinter printer) {
        for (int i = 0; i < size; i++) {
            texts[i] = texts[i].text().isEmpty() ? texts[i] : printer.printAhead(StyledText.of(texts[i].text()));
        }
    }
}
