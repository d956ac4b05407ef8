package io.github.logdye;

import org.jspecify.annotations.Nullable;

/**
 * A dye that writes its lines to a console or a logger. Thread-safe.
 *
 * <p>An event's template is <code>{}</code>, and its one argument the finished text. If an affix or format function
 * throws, it reads {@code [dye failed]}, without the values. Only {@link #print} on a console lets the exception out.
 */
public final class AttachedDye {
    private final Dye dye;
    private final DyedLines lines;
    private volatile boolean enabled = true;

    AttachedDye(Dye dye, DyedLines lines) {
        this.dye = dye;
        this.lines = lines;
    }

    /** Writes one line, made as by {@link Dye#apply}. While disabled, it computes nothing. */
    public void print(@Nullable Object... values) {
        if (enabled) {
            lines.print(values);
        }
    }

    /**
     * Writes one line from an SLF4J template, such as {@code "Order {} paid"}. Styled arguments keep their styles. A last
     * argument that is a throwable becomes the event's, or on a console is printed after the line. While disabled, it
     * computes nothing.
     */
    public void log(String template, @Nullable Object... arguments) {
        if (enabled) {
            lines.log(new MessageTemplate(template, arguments));
        }
    }

    /** Lets {@link #print} and {@link #log} write again. */
    public void enable() {
        enabled = true;
    }

    /** Makes {@link #print} and {@link #log} do nothing. */
    public void disable() {
        enabled = false;
    }

    /** Tells whether {@link #print} and {@link #log} write, as they do at first. */
    public boolean isEnabled() {
        return enabled;
    }

    /** Returns the dye that was attached. */
    public Dye dye() {
        return dye;
    }
}
