package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import io.github.logdye.Dye;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A message in the look of its level, with the dye that its logger and its markers give over that. */
final class DyedMessageField implements Field {
    private final Field content;
    private final String levelRole;
    private final @Nullable FormatInfo width;
    private final Place place;
    private final EventDyes dyes;
    private final Field usual;
    private final Map<Dye, Field> byDye = new ConcurrentHashMap<>();

    DyedMessageField(Field content, @Nullable FormatInfo width, Place place, EventDyes dyes) {
        this.content = content;
        levelRole = place.ofLevel("message");
        this.width = width;
        this.place = place;
        this.dyes = dyes;
        usual = place.look(levelRole, width).around(content);
    }

    @Override
    public StyledText of(ILoggingEvent event) {
        Dye dye = null;
        try {
            dye = dyes.messageDye(event.getLoggerName(), MarkerNames.of(event));
        } catch (RuntimeException failure) {
            place.failures().report("Reading the event's logger or markers", failure);
        }
        return (dye == null ? usual : byDye.computeIfAbsent(dye, this::compile)).of(event);
    }

    /**
     * From the inside out: the level's format function, which may be a mask; the event's dye; the rest of the level's.
     * The dye's affixes take the place of padding, so that the fields after the message stay in their columns.
     */
    private Field compile(Dye dye) {
        Decoration own = Decoration.of(dye);
        Decoration level = Decoration.of(place.theme().dye(levelRole));
        Decoration levelFormat = new Decoration(null, null, level.format());
        Decoration levelAffixes = new Decoration(
                own.prefix() == null ? level.prefix() : null, own.suffix() == null ? level.suffix() : null, null);
        FormatInfo cutting = null;
        FormatInfo padding = width;
        if (width != null && own.hasAffix()) {
            cutting = new FormatInfo(0, width.getMax(), false, width.isLeftTruncate());
            padding = new FormatInfo(width.getMin(), Integer.MAX_VALUE, width.isLeftPad(), false);
        }
        Field formatted = place.within(Place.Finish.WITHOUT_AFFIXES)
                .look(levelRole, Style.NONE, levelFormat, null, false)
                .around(content);
        // The dye's style shows even within a colour word, as that of a styled argument does.
        Field dyed = place.look("message", dye.style(), own, cutting, false).around(formatted);
        return place.look(levelRole, place.style(levelRole), levelAffixes, padding, false)
                .around(dyed);
    }
}
