package io.github.logdye.internal.styled;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What comes before the events of an HTML log. Logback writes it again whenever it appends to the file, so a later copy
 * must do no harm, and nothing may depend on a footer.
 */
public final class HtmlLogPage {
    private static final List<String> LEVELS = List.of("trace", "debug", "info", "warn", "error");

    // The filter needs no script: an unchecked box sets a variable that hides its level. A sibling selector would
    // take quadratic time.
    private static final String CSS = """
            body{padding-top:3em}
            .event{white-space:pre-wrap;overflow-wrap:anywhere;tab-size:4}
            .event{content-visibility:auto;contain-intrinsic-size:auto 1.45em}
            .event summary{cursor:pointer}
            .event summary::marker{color:#888}
            .bar{position:fixed;z-index:1;inset:0 0 auto;height:2.4em;background:var(--dye-page);border-bottom:1px solid #8886}
            .bar label{position:absolute;top:0;left:calc(var(--n)*10ch + 5ch);line-height:2.4em;cursor:pointer}
            .filter{position:fixed;z-index:2;font:inherit;top:.7em;left:calc(var(--n)*10ch + 2ch);width:1em;height:1em;margin:0}
            .bar~.bar,.bar~.filter{display:none}
            """;

    public static final String FOOTER = "</body></html>\n";

    public static final String EVENT_END = "</div>\n";

    // These go before a throwable's first line, after that line, and after its frames, which so fold away.
    public static final String FOLD_START = "<details><summary>";
    public static final String SUMMARY_END = "</summary>";
    public static final String FOLD_END = "</details>";

    private HtmlLogPage() {}

    /** Opens the block of one event, which the filter can hide. The level's name must not come from logged text. */
    public static String eventStart(String level) {
        return "<div class=\"event " + level.toLowerCase(Locale.ROOT) + "\">";
    }

    /** The page follows the reader's light or dark mode, unless the theme's property {@code page} names one. */
    public static String header(String title, @Nullable Object pageProperty) {
        String page = String.valueOf(pageProperty).toLowerCase(Locale.ROOT);
        StringBuilder css = new StringBuilder(CSS);
        StringBuilder boxes = new StringBuilder();
        StringBuilder labels = new StringBuilder();
        for (int i = 0; i < LEVELS.size(); i++) {
            String level = LEVELS.get(i);
            String place = " style=\"--n:" + i + "\"";
            css.append("body:has(>#show-" + level + ":not(:checked)){--" + level + ":none}");
            css.append("." + level + "{display:var(--" + level + ",block)}\n");
            boxes.append("<input type=\"checkbox\" class=\"filter\" id=\"show-" + level + "\"" + place + " checked>\n");
            labels.append(
                    "<label for=\"show-" + level + "\"" + place + ">" + level.toUpperCase(Locale.ROOT) + "</label>");
        }
        // The stray end tags close an event that a crash cut short; elsewhere browsers ignore them.
        return HtmlPage.head(title, page.equals("dark") || page.equals("light") ? page : "light dark", css.toString())
                + "</a></div>\n" + boxes + "<nav class=\"bar\" aria-label=\"Levels to show\">" + labels + "</nav>\n";
    }
}
