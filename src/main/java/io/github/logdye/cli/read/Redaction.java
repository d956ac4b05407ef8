package io.github.logdye.cli.read;

import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes from a log what {@code --mask} and {@code --hide} name. */
public final class Redaction {
    private final @Nullable Mask mask;
    private final @Nullable HiddenKeys hidden;

    /** Takes the keys of each option, which may be none. */
    public Redaction(List<String> maskedKeys, List<String> hiddenKeys) {
        mask = maskedKeys.isEmpty() ? null : Mask.of(maskedKeys, List.of());
        hidden = hiddenKeys.isEmpty() ? null : new HiddenKeys(hiddenKeys);
    }

    /** Returns null if nothing is masked. */
    @Nullable
    LineEraser masking() {
        return mask == null ? null : new LineEraser(mask::find);
    }

    /** Returns null if nothing is hidden. */
    @Nullable
    LineEraser hiding() {
        return hidden == null ? null : new LineEraser(hidden::find);
    }

    /** Masks and hides in a text that stands alone. */
    StyledText apply(StyledText text) {
        StyledText masked = mask == null ? text : mask.apply(text);
        return hidden == null ? masked : without(hidden, masked);
    }

    FieldEvent masked(FieldEvent event) {
        Mask secrets = mask;
        if (secrets == null) {
            return event;
        }
        List<EventField> fields = new ArrayList<>();
        for (EventField field : event.fields()) {
            String value = isSecret(field.key(), secrets) ? Mask.HIDDEN : secrets.apply(field.value());
            fields.add(field.edited(secrets.apply(field.key()), value));
        }
        return event.withContent(
                secrets.isSecretName("logger") ? Mask.HIDDEN : secrets.apply(event.logger()),
                secrets.isSecretName("thread") ? Mask.HIDDEN : secrets.apply(event.thread()),
                secrets.apply(event.message()),
                fields,
                edited(event.trace(), secrets::apply));
    }

    /** Tells whether a template's text before an argument names it as a secret, as "The password is " does. */
    boolean masksArgumentAfter(String literal) {
        if (mask == null) {
            return false;
        }
        return mask.announcesSecret(literal, 0, literal.length())
                || mask.find(literal + "a_z").stream().anyMatch(secret -> secret.start() == literal.length());
    }

    /** What is nested under a secret key is secret too. */
    private static boolean isSecret(String key, Mask secrets) {
        for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
            if (secrets.isSecretName(key.substring(0, dot))) {
                return true;
            }
        }
        return secrets.isSecretName(key);
    }

    /** The logger and the thread go by those names. */
    public FieldEvent withoutHidden(FieldEvent event) {
        HiddenKeys keys = hidden;
        if (keys == null) {
            return event;
        }
        UnaryOperator<String> edit = text -> without(keys, StyledText.of(text)).toString();
        return event.withContent(
                keys.hides("logger") ? "" : edit.apply(event.logger()),
                keys.hides("thread") ? "" : edit.apply(event.thread()),
                without(keys, event.message()),
                event.fields().stream()
                        .filter(field -> !keys.hides(field.key()))
                        .map(field -> field.edited(field.key(), edit.apply(field.value())))
                        .toList(),
                edited(event.trace(), edit));
    }

    /** It cleans the text first, since a colour code may stand within a pair. */
    private static StyledText without(HiddenKeys keys, StyledText logged) {
        return new LineEraser(keys::find).erase(LoggedText.KEEPING_LINES.clean(logged), 0, true, false);
    }

    private static Trace edited(Trace trace, UnaryOperator<String> edit) {
        List<Thrown> all = new ArrayList<>();
        for (Thrown thrown : trace.all()) {
            List<TraceEntry> entries = new ArrayList<>(thrown.entries());
            entries.replaceAll(line ->
                    line.kind() == TracePart.OTHER ? TraceEntry.of(line.kind(), edit.apply(line.text())) : line);
            all.add(Thrown.parse(thrown.depth(), edit.apply(thrown.header()), entries));
        }
        return new Trace(all);
    }
}
