package io.github.logdye.cli.view;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.read.ParsedEvent;
import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.RequestKeys;
import io.github.logdye.internal.screen.TrafficSettings;
import io.github.logdye.internal.theme.Roles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks an event's request, and the fields that follow its message. */
final class ContextChoice {
    /** Commons Logging puts this marker on all that passes through it, which is most of what Spring logs. */
    private static final String BRIDGE_MARKER = "COMMONS-LOGGING";

    private static final int LONGEST_REMEMBERED = 256;

    /** The entry that holds the id for an event's tag, if it is to have one, and the entries that follow its message. */
    record ChosenContext(@Nullable ContextEntry request, List<ContextEntry> after) {}

    /** What a key means, where {@code own} is the key as the application gave it. */
    private record KeyFacts(String own, int requestRank, boolean isOfSpan) {}

    private final BoundedCache<String, KeyFacts> keys = new BoundedCache<>(256);
    private final ViewTools tools;
    private final boolean isForReader;
    private final boolean hasTags;
    private final boolean showsContext;

    ContextChoice(ViewTools tools) {
        this.tools = tools;
        isForReader = tools.target.isForReader();
        showsContext = tools.target.traffic.context() != TrafficSettings.ContextMode.NONE;
        hasTags = tools.target.isFitted() && showsContext;
    }

    ChosenContext of(ParsedEvent parsed) {
        List<ContextEntry> all = parsed.event().context();
        KeyFacts[] facts = new KeyFacts[all.size()];
        for (int i = 0; i < facts.length; i++) {
            facts[i] = factsOf(all.get(i).key());
        }
        int request = hasTags ? placeOfRequest(all, facts) : -1;
        List<ContextEntry> after = new ArrayList<>(facts.length);
        for (int i = 0; showsContext && i < facts.length; i++) {
            boolean isInTag = request >= 0 && (i == request || facts[i].isOfSpan);
            if (!isInTag && !(isForReader && goesWithoutSaying(all.get(i), parsed))) {
                after.add(shown(all.get(i), facts[i]));
            }
        }
        return new ChosenContext(request < 0 ? null : shown(all.get(request), facts[request]), after);
    }

    private static int placeOfRequest(List<ContextEntry> context, KeyFacts[] facts) {
        int request = -1;
        int best = Integer.MAX_VALUE;
        for (int i = 0; i < facts.length; i++) {
            int rank = facts[i].requestRank;
            if (rank >= 0
                    && rank < best
                    && RequestKeys.isId(context.get(i).value().toString())) {
                request = i;
                best = rank;
            }
        }
        return request;
    }

    /** Returns an entry under the key that this output gives it. */
    ContextEntry shown(ContextEntry entry) {
        return shown(entry, factsOf(entry.key()));
    }

    private ContextEntry shown(ContextEntry entry, KeyFacts facts) {
        String own = facts.own;
        return own.length() == entry.key().length()
                ? entry
                : tools.masks.shownAs(isForReader ? own : entry.key(), entry);
    }

    /** A line that grep finds must say everything itself. A reader has the heading and the markers' labels. */
    @SuppressWarnings("ReferenceEquality") // Another field may have the same key and value.
    private boolean goesWithoutSaying(ContextEntry entry, ParsedEvent parsed) {
        if (entry == parsed.markers()) {
            return parsed.event().markers().stream()
                    .allMatch(marker -> marker.equals(BRIDGE_MARKER) || hasLabel(marker));
        }
        List<ContextEntry> origin = parsed.dateline().origin();
        for (int i = 0; i < origin.size(); i++) {
            if (origin.get(i) == entry) {
                return true;
            }
        }
        return false;
    }

    private boolean hasLabel(String marker) {
        return tools.target.isFitted() && tools.theme.roles().contains("marker." + Roles.normal(marker));
    }

    private KeyFacts factsOf(String key) {
        KeyFacts facts = keys.get(key);
        if (facts == null) {
            String own = FieldKeys.own(key);
            int rank = tools.target.traffic.requestKeys().rankOf(own);
            facts = new KeyFacts(own, rank, RequestKeys.isSpanKey(own));
            if (key.length() <= LONGEST_REMEMBERED) {
                keys.put(key, facts);
            }
        }
        return facts;
    }
}
