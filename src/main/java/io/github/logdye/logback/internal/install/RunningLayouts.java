package io.github.logdye.logback.internal.install;

import ch.qos.logback.core.Context;
import ch.qos.logback.core.spi.LifeCycle;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Our layouts that have started in a context since its last reset. A theme that comes later must reach them all, also
 * those within an encoder or appender that we cannot look into.
 */
public final class RunningLayouts {
    private static final String KEY = "io.github.logdye.layouts";

    private RunningLayouts() {}

    public static synchronized void add(LifeCycle layout, Context context) {
        in(context).add(layout);
    }

    /** Has each read its settings again. Events that come meanwhile are written with the earlier ones. */
    public static void restart(Context context) {
        List<LifeCycle> layouts;
        synchronized (RunningLayouts.class) {
            layouts = List.copyOf(in(context));
        }
        for (LifeCycle layout : layouts) {
            if (layout.isStarted()) {
                layout.start();
            }
        }
    }

    @SuppressWarnings("unchecked") // Context objects are untyped.
    private static Set<LifeCycle> in(Context context) {
        Set<LifeCycle> layouts = (Set<LifeCycle>) context.getObject(KEY);
        if (layouts == null) {
            // Weak, since a SiftingAppender makes layouts without end.
            layouts = Collections.newSetFromMap(new WeakHashMap<>());
            context.putObject(KEY, layouts);
        }
        return layouts;
    }
}
