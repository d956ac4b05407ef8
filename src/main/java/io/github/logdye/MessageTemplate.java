package io.github.logdye;

import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.StyledSource;
import io.github.logdye.text.StyledText;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills a template by SLF4J's rules. SLF4J's own formatter would drop the arguments' styles, and may not be there. */
final class MessageTemplate {
    private static final String PLACEHOLDER = "{}";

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
        StyledText message = DyePainter.joined(pieces());
        return Decoration.of(dye).format() != null ? message.toString() : message;
    }

    private List<Object> pieces() {
        List<Object> pieces = new ArrayList<>();
        int count = throwable == null ? arguments.length : arguments.length - 1;
        int copied = 0;
        for (int used = 0, at; used < count && (at = template.indexOf(PLACEHOLDER, copied)) >= 0; ) {
            boolean afterBackslash = template.startsWith("\\", at - 1);
            pieces.add(template.substring(copied, afterBackslash ? at - 1 : at));
            copied = at + PLACEHOLDER.length();
            if (afterBackslash && !template.startsWith("\\", at - 2)) {
                pieces.add(PLACEHOLDER);
            } else {
                add(arguments[used++], pieces, Collections.newSetFromMap(new IdentityHashMap<>(2)));
            }
        }
        pieces.add(template.substring(copied));
        return pieces;
    }

    private static void add(@Nullable Object value, List<Object> pieces, Set<Object> enclosingArrays) {
        if (value == null || !value.getClass().isArray()) {
            pieces.add(textOf(value));
        } else if (!enclosingArrays.add(value)) {
            pieces.add("[...]");
        } else {
            pieces.add("[");
            for (int i = 0; i < Array.getLength(value); i++) {
                pieces.add(i == 0 ? "" : ", ");
                add(Array.get(value, i), pieces, enclosingArrays);
            }
            pieces.add("]");
            enclosingArrays.remove(value);
        }
    }

    private static Object textOf(@Nullable Object value) {
        try {
            StyledText styled = StyledSource.textOf(value);
            return styled != null ? styled : value + "";
        } catch (Throwable failure) {
            return "[FAILED toString()]";
        }
    }
}
