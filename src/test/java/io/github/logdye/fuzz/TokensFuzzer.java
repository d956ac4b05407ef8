package io.github.logdye.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.logdye.Dye;
import io.github.logdye.internal.Words;
import io.github.logdye.style.Color;
import io.github.logdye.style.Style;
import io.github.logdye.testing.Screen;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tokens give a style that spells and prints as itself, or a refusal whose advice is valid. */
public final class TokensFuzzer {
    private static final Alphabet ALPHABET = Alphabet.of("bold ¦dim,¦plain ¦crossed¦red¦grey¦gray¦-bright¦bright¦bg¦bg-"
            + "¦Bg¦#¦#f00¦ff¦*¦5,0,0¦255¦,0¦rgb(¦)¦xterm:¦css:¦DeepSkyBlue2¦orange¦default¦hashed¦ ¦\u00a0¦İ¦٣¦🚀");
    private static final Pattern ADVICE = Pattern.compile("did you mean \"([^\"]*)\"\\?$");
    private static final Pattern TRIPLE = Pattern.compile("(\\*?)(\\d{1,9}),(\\d{1,9}),(\\d{1,9})");

    private TokensFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Alphabet.check(ALPHABET.text(bytes), tokens -> {
            Style style;
            try {
                style = Style.of(tokens);
            } catch (IllegalArgumentException refusal) {
                checkRefusal(refusal.getMessage());
                assertEquals(null, numericColor(tokens));
                return;
            }
            checkStyle(tokens, style);
        });
    }

    private static void checkRefusal(String message) {
        assertTrue(message.startsWith("Unknown style token \""), message);
        assertFalse(message.chars().anyMatch(c -> c != '\t' && Character.isISOControl(c)), message);
        Matcher advice = ADVICE.matcher(message);
        if (advice.find()) {
            assertFalse(Style.of(advice.group(1)).isNone());
        }
    }

    private static void checkStyle(String tokens, Style style) {
        assertEquals(style, Style.of(style.toString()));
        assertEquals(style, Style.of(tokens.toUpperCase(Locale.ROOT)));
        assertEquals(style, Style.of(tokens, tokens));
        if (!style.isReset()) {
            Style layered = Style.NONE;
            for (String word : Words.split(tokens)) {
                layered = Style.of(word).over(layered);
            }
            assertEquals(style, layered);
        }
        if (TRIPLE.matcher(tokens).matches() || tokens.matches("#\\p{XDigit}+")) {
            assertEquals(numericColor(tokens), style.foreground());
        }
        String shown = style.forValue("x").toString().replaceAll("plain|(bg-)?default", "");
        assertEquals(
                shown.strip().replaceAll(" +", " "),
                Screen.of(Dye.of(tokens).apply("x")).styleOf("x"));
    }

    /** The colour of one hex, RGB or cube token, or null. */
    private static Color numericColor(String token) {
        if (token.matches("#(\\p{XDigit}{3}){1,2}")) {
            int rgb = Integer.decode(token.length() == 4 ? token.replaceAll("\\w", "$0$0") : token);
            return Color.rgb(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
        }
        Matcher triple = TRIPLE.matcher(token);
        if (!triple.matches()) {
            return null;
        }
        int red = Integer.parseInt(triple.group(2));
        int green = Integer.parseInt(triple.group(3));
        int blue = Integer.parseInt(triple.group(4));
        int most = Math.max(red, Math.max(green, blue));
        if (triple.group(1).isEmpty()) {
            return most > 255 ? null : Color.rgb(red, green, blue);
        }
        return most > 5 ? null : Color.indexed(16 + 36 * red + 6 * green + blue);
    }
}
