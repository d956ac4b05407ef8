package io.github.logdye.cli.view;

import io.github.logdye.Dye;
import io.github.logdye.cli.read.EventField;
import io.github.logdye.cli.read.FieldEvent;
import io.github.logdye.cli.read.LogTime;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.RequestKeys;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.screen.TrafficSettings;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Makes an event of a finished log ready for the layout: it styles the message, and picks the request and the context. */
final class EventStyler {
    /** Commons Logging puts this marker on all that passes through it, which is most of what Spring logs. */
    private static final String BRIDGE_MARKER = "COMMONS-LOGGING";

    private final ViewParts parts;
    private final EventDyes dyes;

    private final Map<Severity, Decoration> levelAffixes = new EnumMap<>(Severity.class);
    private final boolean showsContext;
    private final RequestKeys requestKeys;

    EventStyler(ViewParts parts) {
        this.parts = parts;
        dyes = new EventDyes(parts.theme);
        requestKeys = parts.target.traffic().requestKeys();
        showsContext = parts.target.traffic().context() != TrafficSettings.ContextMode.NONE;
        for (Severity level : Severity.values()) {
            levelAffixes.put(level, Decoration.of(parts.theme.dye("message." + level.lowerCase())));
        }
    }

    ScreenEvent styled(FieldEvent event) {
        LogTime time = event.time();
        ScreenEvent.Head head = new ScreenEvent.Head(
                time.isKnown() ? time.instant(0) : ScreenEvent.Head.NO_TIME,
                parts.isFitted ? time.clock() : time.dateAndClock(),
                event.level(),
                event.levelName(),
                event.logger(),
                parts.styler.isAppLogger(event.logger()),
                event.thread());
        List<EventField> fields = showsContext ? event.fields() : List.of();
        EventField request = parts.isFitted
                ? requestKeys.firstOf(fields, EventField::ownKey, id -> RequestKeys.isId(id.value()))
                : null;
        List<ContextEntry> context = new ArrayList<>(fields.size());
        for (EventField field : fields) {
            boolean isInTag =
                    request != null && (field.key().equals(request.key()) || RequestKeys.isSpanKey(field.ownKey()));
            if (!isInTag && !field.isOrigin() && !(parts.isForReader && hasOnlyKnownMarkers(field))) {
                context.add(entry(field));
            }
        }
        // A reader has the heading, but a line that grep finds must say everything itself.
        for (int i = 0; !parts.isForReader && i < fields.size(); i++) {
            if (fields.get(i).isOrigin()) {
                context.add(entry(fields.get(i)));
            }
        }
        return new ScreenEvent(
                head, event.markers(), request == null ? null : entry(request), message(event), context, event.trace());
    }

    ContextEntry entry(EventField field) {
        if (field.key().isEmpty()) {
            return ContextEntry.finished(parts.cleaning.clean(field.value()));
        }
        ContextEntry.Form form = field.isText() ? ContextEntry.Form.TEXT : ContextEntry.Form.LITERAL;
        return new ContextEntry(form, field.ownKey(), parts.formats.valueForLayout(field));
    }

    private boolean hasOnlyKnownMarkers(EventField field) {
        return !field.markers().isEmpty()
                && field.markers().stream()
                        .allMatch(marker -> marker.equals(BRIDGE_MARKER)
                                || (parts.isFitted && parts.theme.roles().contains("marker." + Roles.normal(marker))));
    }

    private StyledText message(FieldEvent event) {
        Dye own = dyes.messageDye(event.logger(), event.markers());
        Style style = own == null ? Style.NONE : own.style();
        StyledText message = parts.cleaning.clean(parts.formats.message(event));
        if (parts.target.isStyled()) {
            message = parts.styler.styleMessage(message, event.level(), style);
        }
        Decoration ofLevel = levelAffixes.getOrDefault(event.level(), Decoration.NONE);
        Decoration affixes = own == null ? ofLevel : Decoration.of(own).over(ofLevel);
        return affixes.hasAffix()
                ? parts.roles.look("message", style, affixes, false).dressed(message, message.toString())
                : message;
    }
}
