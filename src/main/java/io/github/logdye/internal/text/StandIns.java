package io.github.logdye.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;

/** ASCII for the characters that a charset lacks. */
public final class StandIns {
    private static final String SYMBOLS = "·○●▲✖✗✘✓✔⚠ℹ•→›»│─";
    private static final String FOR_SYMBOLS = ".o*!xxx++!i*>>>|-";
    private static final String PUNCTUATION = "‘’“”–—…←‹«×┌┬┐├┼┤└┴┘";
    private static final String FOR_PUNCTUATION = "''\"\"--.<<<x+++++++++";

    private StandIns() {}

    /** Returns the stand-in for one of the symbols that themes use, or else the character itself. */
    public static char forSymbol(char c) {
        int index = SYMBOLS.indexOf(c);
        return index < 0 ? c : FOR_SYMBOLS.charAt(index);
    }

    /**
     * Returns a text that the charset can encode, in which everything keeps its cells: a symbol becomes its stand-in, a
     * letter loses its accent, and what is left becomes question marks.
     */
    public static String within(Charset charset, String text) {
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder fitted = new StringBuilder(text.length());
        for (int start = 0; start < text.length(); ) {
            if (text.charAt(start) < 0x80) {
                fitted.append(text.charAt(start++));
                continue;
            }
            String cluster = text.substring(start, Cells.clusterEnd(text, start, text.length()));
            fitted.append(encoder.canEncode(cluster) ? cluster : forCluster(cluster));
            start += cluster.length();
        }
        return fitted.toString();
    }

    private static String forCluster(String cluster) {
        char base = Normalizer.normalize(cluster, Normalizer.Form.NFD).charAt(0);
        int mark = PUNCTUATION.indexOf(base);
        char standIn = mark < 0 ? forSymbol(base) : FOR_PUNCTUATION.charAt(mark);
        // "≠" is "=" with a stroke, which is no accent.
        boolean known = standIn < 0x80 && (standIn != base || Character.isLetter(base));
        int cells = Cells.width(cluster);
        return known && cells > 0
                ? standIn + " ".repeat(cells - 1)
                : (Character.isSpaceChar(base) ? " " : "?").repeat(cells);
    }
}
