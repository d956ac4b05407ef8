package io.github.logdye.internal.trace;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The symbols that Logdye adds to a log, in ASCII where the output's charset lacks them. Each char takes one cell. */
public record Glyphs(String ellipsis, String bar) {
    public static Glyphs in(Charset charset) {
        return new Glyphs(has(charset, '…') ? "…" : "...", has(charset, '│') ? "│" : "|");
    }

    private static boolean has(Charset charset, char symbol) {
        return charset.equals(StandardCharsets.UTF_8)
                || (charset.canEncode() && charset.newEncoder().canEncode(symbol));
    }
}
