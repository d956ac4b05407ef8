package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.Dye;
import io.github.logdye.internal.find.MessageKinds;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.FieldLook;
import io.github.logdye.logback.internal.compose.RoleLooks;
import io.github.logdye.style.Style;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A message in the look of its level, with that of {@code message.<MARKER>} over it if the event has such a marker. */
public final class MessageByKind implements Field {
    private final Field content;
    private final String levelRole;
    private final @Nullable FormatInfo width;
    private final RoleLooks roles;
    private final MessageKinds kinds;
    private final boolean styled;
    private final Field usual;
    private final Map<String, Field> byKind = new ConcurrentHashMap<>();

    /** Where styles are printed, a kind's shows even within a colour word, as that of a styled argument does. */
    public MessageByKind(
            Field content,
            String levelRole,
            @Nullable FormatInfo width,
            RoleLooks roles,
            MessageKinds kinds,
            boolean styled) {
        this.content = content;
        this.levelRole = levelRole;
        this.width = width;
        this.roles = roles;
        this.kinds = kinds;
        this.styled = styled;
        usual = DecoratedField.of(roles.of(levelRole, width), content);
    }

    /** Returns the field for an event with no marker. */
    public Field usual() {
        return usual;
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        String kind = null;
        try {
            List<String> markers = MarkerNames.of(event);
            kind = markers.isEmpty() ? null : kinds.kindOf(markers);
        } catch (RuntimeException failure) {
            text.fail("Reading the event's markers", failure);
        }
        (kind == null ? usual : byKind.computeIfAbsent(kind, this::compile)).write(event, text);
    }

    /**
     * From the inside out: the level's format function, which may be a mask; the kind's dye; the rest of the level's. The
     * kind's affixes take the place of padding, so that the fields after the message stay in their columns.
     */
    private Field compile(String kind) {
        Dye dye = kinds.dyeOf(kind);
        Decoration own = roles.symbols().fit(Decoration.of(dye));
        Decoration level = roles.symbols().fit(Decoration.of(roles.theme().dye(levelRole)));
        Decoration levelFormat = new Decoration(null, null, level.format());
        Decoration levelAffixes = new Decoration(
                own.prefix() == null ? level.prefix() : null, own.suffix() == null ? level.suffix() : null, null);
        FormatInfo cutting = null;
        FormatInfo padding = width;
        if (width != null && own.hasAffix()) {
            cutting = new FormatInfo(0, width.getMax(), false, width.isLeftTruncate());
            padding = new FormatInfo(width.getMin(), Integer.MAX_VALUE, width.isLeftPad(), false);
        }
        Style style = styled ? dye.style() : Style.NONE;
        Field field = content;
        for (FieldLook look : List.of(
                new FieldLook(levelRole, Style.NONE, Style.NONE, levelFormat, null, false),
                new FieldLook("message." + kind, Style.NONE, style, own, cutting, false),
                new FieldLook(levelRole, roles.outer(), roles.style(levelRole), levelAffixes, padding, false))) {
            field = DecoratedField.of(look, field);
        }
        return field;
    }
}
