package io.github.logdye.print;

import io.github.logdye.text.StyledText;

/** Writes the text alone. */
final class PlainPrinter implements Printer {
    static final Printer INSTANCE = new PlainPrinter();

    private PlainPrinter() {}

    @Override
    public String format() {
        return "text";
    }

    @Override
    public String print(StyledText text) {
        return text.toString();
    }
}
