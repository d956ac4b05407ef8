package io.github.logdye.style;

import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns style tokens into a style. */
final class StyleTokens {
    private static final String MODIFIER_WORDS = "bold dim italic underline blink inverse hidden strikethrough plain"
            + " strong bright faint underscore reverse crossed reset";

    private StyleTokens() {}

    static Style parse(String tokens) {
        Style style = Style.NONE;
        for (String token : Words.split(tokens)) {
            style = add(style, token);
        }
        return style;
    }

    private static Style add(Style style, String token) {
        String word = token.toLowerCase(Locale.ROOT);
        return switch (word) {
            case "plain", "reset" -> style.over(Style.PLAIN);
            case "strong" -> Style.STRONG.over(style);
            case "bold", "bright" -> style.with(Modifier.BOLD);
            case "dim", "faint" -> style.with(Modifier.DIM);
            case "italic" -> style.with(Modifier.ITALIC);
            case "underline", "underscore" -> style.with(Modifier.UNDERLINE);
            case "blink" -> style.with(Modifier.BLINK);
            case "inverse", "reverse" -> style.with(Modifier.INVERSE);
            case "hidden" -> style.with(Modifier.HIDDEN);
            case "strikethrough", "crossed" -> style.with(Modifier.STRIKETHROUGH);
            default -> addColor(style, token, word);
        };
    }

    private static Style addColor(Style style, String token, String word) {
        String name = withoutBackgroundMark(word);
        boolean background = name.length() < word.length();
        Color color = ColorTokens.parse(name);
        if (color == null) {
            throw new IllegalArgumentException(
                    "Unknown style token " + Spelling.quote(token) + ": " + remedy(name, background));
        }
        return background ? style.withBackground(color) : style.withForeground(color);
    }

    private static String withoutBackgroundMark(String word) {
        if (word.startsWith("bg")) {
            return word.substring(word.startsWith("bg-") ? 3 : 2);
        }
        return word.endsWith("bg") ? word.substring(0, word.length() - 2) : word;
    }

    private static String remedy(String name, boolean background) {
        String form = ColorTokens.expectedForm(name);
        if (form != null) {
            return form;
        }
        if (name.equals("on") || name.equals("background") || name.isEmpty()) {
            return "a background is one word, such as \"bg-red\"";
        }
        if (name.equals("light") || name.equals("dark")) {
            return "a colour is one word, such as \"red-bright\" or \"" + name + "blue\"";
        }
        List<String> candidates = new ArrayList<>(ColorTokens.SLOTS);
        if (!background) {
            candidates.addAll(Words.split(MODIFIER_WORDS));
        }
        candidates.addAll(ColorTokens.names(name));
        String wanted = name.startsWith("bright") && name.length() > 8
                ? name.substring(6).replace("-", "").replace("_", "") + "-bright"
                : name;
        String meant = Spelling.likely(wanted, candidates);
        meant = meant != null ? meant : Spelling.completed(wanted, candidates);
        if (meant != null) {
            return "did you mean \"" + (background ? "bg-" : "") + meant + "\"?";
        }
        return background
                ? "write a colour, such as \"bg-red\" or \"bg#ff8800\"."
                : "write a colour or a modifier, such as \"red\", \"#ff8800\" or \"bold\".";
    }
}
