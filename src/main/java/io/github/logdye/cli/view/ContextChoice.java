package io.github.logdye.cli.view;

import io.github.logdye.cache.BoundedCache;
import io.github.logdye.internal.Roles;
import io.github.logdye.screen.event.ContextEntry;
import io.github.logdye.screen.event.RequestKeys;
import io.github.logdye.screen.event.TrafficSettings;
import io.github.logdye.screen.filter.FieldKeys;
import io.github.logdye.screen.read.ParsedEvent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks an event's request, and the fields that follow its message. */
final class ContextChoice {
    /** Commons Logging puts this marker on all that passes through it, which is most of what Spring logs. */
    private static final String BRIDGE_MARKER = "COMMONS-LOGGING";

    private static final int LONGEST_REMEMBERED = 256;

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

    /** Returns the entry of a context that holds the id for its tag, if it is to have one. */
    @Nullable
    ContextEntry requestIn(List<ContextEntry> context) {
        ContextEntry request = null;
        int best = Integer.MAX_VALUE;
        for (int i = 0; hasTags && i < context.size(); i++) {
            ContextEntry entry = context.get(i);
            int rank = factsOf(entry.key()).requestRank;
            if (rank >= 0 && rank < best && RequestKeys.isId(entry.value().toString())) {
                request = entry;
                best = rank;
            }
        }
        return request;
    }

    List<ContextEntry> after(ParsedEvent parsed, @Nullable ContextEntry request) {
        List<ContextEntry> all = parsed.event().context();
        List<ContextEntry> context = new ArrayList<>(all.size());
        for (int i = 0; showsContext && i < all.size(); i++) {
            if (!isForReader || !goesWithoutSaying(all.get(i), parsed, request)) {
                context.add(shown(all.get(i)));
            }
        }
        return context;
    }

    /** Returns an entry under the key that this output gives it. */
    ContextEntry shown(ContextEntry entry) {
        String own = factsOf(entry.key()).own;
        return own.length() == entry.key().length()
                ? entry
                : tools.masks.shownAs(isForReader ? own : entry.key(), entry);
    }

    /** A line that grep finds must say everything itself. A reader has the heading, the tag and the markers' labels. */
    @SuppressWarnings("ReferenceEquality") // Another field may have the same key and value.
    private boolean goesWithoutSaying(ContextEntry entry, ParsedEvent parsed, @Nullable ContextEntry request) {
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
        return entry == request || (request != null && factsOf(entry.key()).isOfSpan);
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
