package io.github.logdye.internal.screen;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The layout's own symbols, in ASCII where the output's charset lacks them. Each char takes one cell. */
record Glyphs(String ellipsis, String bar) {
    static Glyphs in(Charset charset) {
        return new Glyphs(has(charset, '…') ? "…" : "...", has(charset, '│') ? "│" : "|");
    }

    private static boolean has(Charset charset, char symbol) {
        return charset.equals(StandardCharsets.UTF_8)
                || (charset.canEncode() && charset.newEncoder().canEncode(symbol));
    }
}
