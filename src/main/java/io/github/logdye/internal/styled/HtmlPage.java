package io.github.logdye.internal.styled;

import io.github.logdye.internal.text.Controls;
import io.github.logdye.style.Color;
import java.util.List;

/** The start of a self-contained page for what the HTML printer writes. */
public final class HtmlPage {
    private HtmlPage() {}

    /**
     * Returns everything from the doctype to the opening body tag. It holds no visible text, so a file that is appended
     * to may hold it more than once.
     *
     * @param title any text; it is escaped
     * @param colorScheme {@code "light dark"} to follow the reader's setting, {@code "dark"} or {@code "light"}
     * @param extraCss trusted rules, which come after the page's own
     */
    public static String head(String title, String colorScheme, String extraCss) {
        return "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\""
                + " content=\"default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'\">\n"
                + "<meta name=\"referrer\" content=\"no-referrer\">\n"
                + "<title>" + escape(title) + "</title>\n<style>\n"
                + colors(colorScheme)
                + ":root{color-scheme:" + colorScheme + slots("--dye-bg-", WebPalette.BACKGROUND) + "}\n"
                + "body{margin:8px;background:var(--dye-page);color:var(--dye-text);"
                + "font:13px/1.45 ui-monospace,SFMono-Regular,Menlo,Consolas,\"DejaVu Sans Mono\",monospace}\n"
                + "pre{margin:0;font:inherit}\n"
                + "a{color:inherit}\n"
                + extraCss + "\n</style>\n</head>\n<body>\n";
    }

    private static String colors(String colorScheme) {
        String light = scheme(WebPalette.LIGHT_PAGE, WebPalette.LIGHT_TEXT, WebPalette.ON_LIGHT);
        String dark = scheme(WebPalette.DARK_PAGE, WebPalette.DARK_TEXT, WebPalette.ON_DARK);
        return switch (colorScheme) {
            case "light" -> light + "\n";
            case "dark" -> dark + "\n";
            case "light dark" -> light + "\n@media (prefers-color-scheme:dark){" + dark + "}\n";
            default ->
                throw new IllegalArgumentException(
                        "The colour scheme is \"light dark\", \"dark\" or \"light\", not \"" + colorScheme + "\"");
        };
    }

    private static String scheme(String page, String text, List<String> slotColors) {
        return ":root{--dye-page:" + page + ";--dye-text:" + text + slots("--dye-", slotColors) + "}";
    }

    private static String slots(String prefix, List<String> colors) {
        StringBuilder css = new StringBuilder();
        for (int slot = 0; slot < colors.size(); slot++) {
            css.append(';').append(prefix).append(Color.slot(slot)).append(':').append(colors.get(slot));
        }
        return css.toString();
    }

    /** Spells text so that it is neither markup nor a control character. */
    public static String escape(String text) {
        StringBuilder html = new StringBuilder(text.length() + 16);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> html.append("&amp;");
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '"' -> html.append("&quot;");
                case '\'' -> html.append("&#39;");
                default -> {
                    if (Controls.isControl(c) && Controls.lineEndLength(text, i, text.length()) == 0) {
                        html.append(Controls.spell(c));
                    } else {
                        html.append(c);
                    }
                }
            }
        }
        return html.toString();
    }
}
