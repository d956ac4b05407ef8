package io.github.logdye.fuzz;

import java.util.regex.Pattern;

/** The grammar of ECMA-48 as a regex: slow, and written apart from the scanner that it checks. */
public final class RegexStrip {
    private static final Pattern IN_TEXT = sequences(
            "(?:\\e\\[|\\x9b)", "(?:\\e[\\]PX^_]|[\\x90\\x98\\x9d-\\x9f])", "[^\\p{Cc}]*+(?:\\a|\\x9c|\\e\\\\)");
    private static final Pattern IN_BYTES = sequences("\\e\\[", "\\e[\\]PX^_]", "[^\\x00-\\x1f]*+(?:\\a|\\e\\\\)");

    private RegexStrip() {}

    // Of a broken sequence only the opener goes, so all that follows an opener is optional.
    private static Pattern sequences(String csi, String stringOpener, String stringBody) {
        return Pattern.compile(
                csi + "(?:[0-?]*+[ -/]*+[@-~])?|" + stringOpener + "(?:" + stringBody + ")?|\\e(?:[ -/]*+[0-~])?");
    }

    public static String ofText(String text) {
        return IN_TEXT.matcher(text).replaceAll("");
    }

    /** Takes one char for each byte, where 0x80 to 0x9f are parts of characters. */
    public static String ofBytes(String bytes) {
        return IN_BYTES.matcher(bytes).replaceAll("");
    }
}
