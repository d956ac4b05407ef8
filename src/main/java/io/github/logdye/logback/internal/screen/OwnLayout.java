package io.github.logdye.logback.internal.screen;

import ch.qos.logback.core.Layout;
import io.github.logdye.Theme;
import io.github.logdye.logback.internal.pattern.EventFormat;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** What one of our layouts writes with, kept in its context for a screen that asks what the other outputs hide. */
public record OwnLayout(EventFormat format, Theme theme) {
    public static synchronized void note(Layout<?> layout, EventFormat format, Theme theme) {
        all(layout).put(layout, new OwnLayout(format, theme));
    }

    static synchronized @Nullable OwnLayout of(Layout<?> layout) {
        return layout.getContext() == null ? null : all(layout).get(layout);
    }

    @SuppressWarnings("unchecked") // Only this class has the key.
    private static Map<Layout<?>, OwnLayout> all(Layout<?> layout) {
        String key = OwnLayout.class.getName();
        Map<Layout<?>, OwnLayout> all =
                (Map<Layout<?>, OwnLayout>) layout.getContext().getObject(key);
        if (all == null) {
            all = new WeakHashMap<>();
            layout.getContext().putObject(key, all);
        }
        return all;
    }
}
