package io.github.logdye.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.logdye.Dye;
import io.github.logdye.logback.DyeEncoder;
import io.github.logdye.logback.Encoders;
import io.github.logdye.logback.Events;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import io.github.logdye.testing.Screen;
import io.github.logdye.text.StyledText;
import java.util.List;

/** Stripping and parsing agree with a regex, styles survive printing, and a logged sequence stays in its field. */
public final class EscapesFuzzer {
    private static final String PATTERN = "%msg%nopex⟧";
    private static final DyeEncoder COLORED = Encoders.dye("%dye(" + PATTERN + "){italic}", "truecolor");
    private static final DyeEncoder PLAIN = Encoders.dye(PATTERN, "never");

    private EscapesFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Alphabet.check(Alphabet.ESCAPES.text(bytes), text -> {
            String stripped = Dye.strip(text);
            assertEquals(RegexStrip.ofText(text), stripped);
            assertSame(stripped, Dye.strip(stripped));
            checkParsed(StyledText.parse(text), stripped);
            assertEquals(stripped, Dye.strip(Dye.of("red").apply(text)));
            checkLogged(text);
        });
    }

    private static void checkParsed(StyledText parsed, String stripped) {
        assertEquals(stripped, parsed.toString());
        int end = 0;
        for (StyledText.Range range : parsed.ranges()) {
            assertTrue(end <= range.start() && range.start() < range.end() && range.end() <= stripped.length());
            end = range.end();
        }
        StyledText again = StyledText.parse(Printer.ansi().print(parsed));
        assertEquals(stripped, again.toString());
        for (int i = 0; i < stripped.length(); i++) {
            // Styles close before a line end.
            if (stripped.charAt(i) != '\n' && stripped.charAt(i) != '\r') {
                assertEquals(styleAt(parsed.ranges(), i), styleAt(again.ranges(), i));
            }
        }
    }

    // Printing percent-encodes a link, so only its presence is compared.
    private static Style styleAt(List<StyledText.Range> ranges, int index) {
        for (StyledText.Range range : ranges) {
            if (range.start() <= index && index < range.end()) {
                return range.style().withLink(range.style().link() == null ? null : "link");
            }
        }
        return Style.NONE;
    }

    private static void checkLogged(String message) {
        // Screen refuses every control character that could move the cursor.
        Screen screen = Screen.of(Encoders.text(COLORED, Events.info(message)));
        assertEquals(Encoders.text(PLAIN, Events.info(message)), screen.text());
        assertEquals("italic", screen.styleOf("⟧"));
        assertEquals("", screen.finalStyle());
    }
}
