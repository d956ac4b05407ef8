package io.github.logdye;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.Template;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.text.StyledText;
import java.util.Arrays;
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
            // Java passes a lone null as the array itself.
            @Nullable Object[] values = arguments == null ? new Object[1] : arguments;
            Throwable throwable =
                    values.length > 0 && values[values.length - 1] instanceof Throwable last ? last : null;
            int count = throwable == null ? values.length : values.length - 1;
            lines.log(() -> message(new Template(String.valueOf(template), count), values), throwable);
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

    /** Fills a template by SLF4J's rules. SLF4J's own formatter would drop the arguments' styles, and may not be there. */
    private Object message(Template template, @Nullable Object[] arguments) {
        Canvas message = new Canvas().append(textOf(template.literal(0)));
        for (int i = 0; i < template.shownArguments(); i++) {
            message.append(textOf(arguments[i])).append(textOf(template.literal(i + 1)));
        }
        // A format function gets a string, as it does in a layout.
        return Decoration.of(dye).format() != null ? message.text().toString() : message.toText();
    }

    private static StyledText textOf(@Nullable Object value) {
        try {
            if (value == null || !value.getClass().isArray()) {
                return Dye.of().text(new Object[] {value});
            }
            String inBrackets = Arrays.deepToString(new Object[] {value});
            return StyledText.parse(inBrackets.substring(1, inBrackets.length() - 1));
        } catch (Throwable failure) {
            return StyledText.of("[FAILED toString()]");
        }
    }
}
