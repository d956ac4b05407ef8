package io.github.logdye;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.Template;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.text.StyledText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Fills a template by SLF4J's rules. SLF4J's own formatter would drop the arguments' styles, and may not be there. */
final class MessageTemplate {

    private final String template;
    private final @Nullable Object[] arguments;
    private final @Nullable Throwable throwable;

    MessageTemplate(@Nullable String template, @Nullable Object @Nullable [] given) {
        this.template = String.valueOf(template);
        // Java passes a lone null as the array itself.
        arguments = given == null ? new Object[1] : given;
        throwable = arguments.length > 0 && arguments[arguments.length - 1] instanceof Throwable last ? last : null;
    }

    /** Returns the last argument if it is a throwable, which then fills no placeholder. */
    @Nullable
    Throwable throwable() {
        return throwable;
    }

    /** Returns the message as a dye's one value. A format function gets a string, as it does in a layout. */
    Object valueFor(Dye dye) {
        Canvas message = new Canvas();
        int count = throwable == null ? arguments.length : arguments.length - 1;
        Template parts = new Template(template, count);
        message.append(textOf(parts.literal(0)));
        for (int i = 0; i < parts.shownArguments(); i++) {
            message.append(textOf(arguments[i])).append(textOf(parts.literal(i + 1)));
        }
        StyledText text = message.toText();
        return Decoration.of(dye).format() != null ? text.toString() : text;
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
