package io.github.logdye.print;

import io.github.logdye.internal.styled.Css;
import io.github.logdye.internal.styled.HtmlPage;
import io.github.logdye.style.Style;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes spans with inline styles, and anchors for the URL schemes that cannot run code. */
final class HtmlPrinter extends RememberingPrinter {
    static final Printer INSTANCE = new HtmlPrinter();

    private static final String[] SAFE_SCHEMES = {"http://", "https://", "mailto:"};

    private HtmlPrinter() {}

    @Override
    public String format() {
        return "html";
    }

    @Override
    public String escape(String text) {
        return HtmlPage.escape(text);
    }

    @Override
    String spell(Style from, Style to) {
        StringBuilder html = new StringBuilder();
        if (!Css.of(from).isEmpty()) {
            html.append("</span>");
        }
        String oldLink = safeLink(from);
        String link = safeLink(to);
        if (!Objects.equals(oldLink, link)) {
            html.append(oldLink == null ? "" : "</a>");
            html.append(link == null ? "" : "<a href=\"" + escape(link) + "\">");
        }
        String css = Css.of(to);
        return (css.isEmpty() ? html : html.append("<span style=\"").append(css).append("\">")).toString();
    }

    private static @Nullable String safeLink(Style style) {
        String link = style.link();
        if (link == null) {
            return null;
        }
        for (String scheme : SAFE_SCHEMES) {
            if (link.regionMatches(true, 0, scheme, 0, scheme.length())) {
                return link;
            }
        }
        return null;
    }
}
