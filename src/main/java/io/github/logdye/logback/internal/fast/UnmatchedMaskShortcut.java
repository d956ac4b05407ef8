package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.replace.Replacer;
import io.github.logdye.logback.internal.transform.ReplaceField;
import org.jspecify.annotations.Nullable;

/** {@code %replace} around the message alone, for a message in which it finds nothing to replace. */
final class UnmatchedMaskShortcut extends Shortcut {
    private final Replacer replacer;
    private final MessageShortcut message;

    private UnmatchedMaskShortcut(Replacer replacer, MessageShortcut message) {
        this.replacer = replacer;
        this.message = message;
    }

    /** Returns null for any other field. */
    static @Nullable Shortcut of(Field field) {
        if (field instanceof ReplaceField replace
                && replace.content() instanceof Sequence children
                && children.fields().size() == 1) {
            MessageShortcut message = MessageShortcut.of(children.fields().get(0));
            return message == null ? null : new UnmatchedMaskShortcut(replace.replacer(), message);
        }
        return null;
    }

    @Override
    boolean print(ILoggingEvent event, EventText text) {
        // The very string that the regex has read is printed, since a custom event may give another the next time.
        String read = message.bareText(event);
        return read != null && !replacer.editsIn(read).hasNext() && message.print(read, event, text);
    }
}
