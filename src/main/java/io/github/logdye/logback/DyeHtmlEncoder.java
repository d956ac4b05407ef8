package io.github.logdye.logback;

import io.github.logdye.internal.styled.HtmlLogPage;
import io.github.logdye.logback.internal.output.Placement.Medium;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Writes the log as one self-contained web page with the console's look, folded stack traces and a level filter. The
 * page has no script, and stays usable after appending, rollover or a crash.
 *
 * <pre>{@code
 * <appender name="HTML" class="ch.qos.logback.core.FileAppender">
 *   <file>app.html</file>
 *   <encoder class="io.github.logdye.logback.DyeHtmlEncoder"><title>Shop</title></encoder>
 * </appender>
 * }</pre>
 *
 * <p>It takes every setting of {@link DyeEncoder}, and always writes UTF-8.
 */
public final class DyeHtmlEncoder extends DyeEncoder {
    private String title = "Log";

    /** Creates an encoder with the built-in pattern and the default theme. */
    public DyeHtmlEncoder() {}

    /** Sets the page's title. */
    public void setTitle(String title) {
        this.title = title;
    }

    @Override
    public void start() {
        Charset charset = getCharset();
        if (charset != null && !charset.equals(StandardCharsets.UTF_8)) {
            addWarn("Setting \"charset\", \"" + charset + "\": An HTML log is always UTF-8. Remove the setting.");
        }
        setCharset(StandardCharsets.UTF_8);
        super.start();
    }

    @Override
    Medium medium() {
        return Medium.HTML;
    }

    @Override
    public byte[] headerBytes() {
        return HtmlLogPage.header(title, running().themeIn("html").property("page"))
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public byte[] footerBytes() {
        return HtmlLogPage.FOOTER.getBytes(StandardCharsets.UTF_8);
    }
}
