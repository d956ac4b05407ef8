package io.github.logdye.fuzz;

import java.util.List;

/** Reads a fuzzer's bytes as text: ASCII stands for itself, and any other byte for a whole piece of some grammar. */
public record Alphabet(List<String> pieces) {
    /** Parts of escape sequences, in their 7-bit and 8-bit forms. */
    public static final Alphabet ESCAPES =
            of("\033¦\033[¦\033]¦\033]8;;¦\033\\¦\033P¦\033[1m¦\033[0m¦\033[38;5;¦\033[48;2;¦38:2::¦4:3¦22;¦255¦1;¦m"
                    + "¦\u0090¦\u009b¦\u009c¦\u009d¦\u009f¦\u0085¦\r\n¦é¦Û¦日¦🚀¦\ud83d¦http://a.example");

    /** Takes pieces that are separated by broken bars. */
    public static Alphabet of(String pieces) {
        return new Alphabet(List.of(pieces.split("¦", -1)));
    }

    public String text(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte b : bytes) {
            text.append(b >= 0 ? Character.toString(b) : pieces.get((b & 0x7f) % pieces.size()));
        }
        return text.toString();
    }

    /** Spells all but printable ASCII, for a failure's message. */
    public static String visible(String text) {
        StringBuilder spelled = new StringBuilder();
        text.chars().forEach(c -> spelled.append(c >= ' ' && c <= '~' ? Character.toString(c) : "<%x>".formatted(c)));
        return spelled.toString();
    }

    /** Runs the checks on a text, and names the text if one fails. */
    public static void check(String text, Checks checks) {
        try {
            checks.run(text);
        } catch (Exception | AssertionError e) {
            throw new AssertionError("On «" + visible(text) + "»: " + visible(e.toString()), e);
        }
    }

    /** What must hold of every text. */
    public interface Checks {
        void run(String text) throws Exception;
    }
}
