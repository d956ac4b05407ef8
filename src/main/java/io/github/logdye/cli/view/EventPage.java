package io.github.logdye.cli.view;

/** What the page of a finished log has beyond that of {@code DyeHtmlEncoder}: links, hanging indents, and a narrow layout. */
public final class EventPage {
    public static final String CSS = """
            .event{position:relative;padding-left:4ch;tab-size:2}
            .row{display:block;padding-left:6ch;text-indent:-6ch}
            .link{position:absolute;left:0;width:2ch;text-decoration:none;color:#888;opacity:.35;user-select:none}
            .link::before{content:"#"}
            .link{scroll-margin-top:4em;outline:none}
            .event:hover>.link,.link:focus,.link:target{opacity:1}
            .event:has(>.link:target){background:#8883}
            .event summary{display:block;position:relative}
            .event summary::-webkit-details-marker{display:none}
            .event summary::before{content:"\\25b8";position:absolute;left:-2ch;color:#888}
            .event details[open]>summary::before{content:"\\25be"}
            @media (max-width:600px){
            body{margin:8px 4px;font-size:12px}
            .event{padding:.25em 0 .25em 3ch;border-top:1px solid #8882}
            .event summary::before{left:-1.3ch}
            .row{padding-left:2ch;text-indent:-2ch}
            .event details .row{padding-left:4ch;text-indent:-4ch}
            .bar label{left:calc(var(--n)*20vw + 4ch)}
            .filter{left:calc(var(--n)*20vw + 1ch)}
            }""";

    /** Each line is a block, since only those can have a hanging indent in every browser. */
    static final String ROW_START = "<span class=\"row\">";

    static final String ROW_END = "</span>";

    private EventPage() {}

    /** An event is named by its line in the input, so that a link still holds on a page made with other options. */
    static String link(int input, long line) {
        String id = (input == 1 ? "L" : "F" + input + "L") + line;
        return "<a class=\"link\" id=\"" + id + "\" href=\"#" + id + "\" aria-label=\"Line " + line + "\"></a>";
    }
}
