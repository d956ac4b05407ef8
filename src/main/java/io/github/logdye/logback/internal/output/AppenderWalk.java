package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.sift.AppenderTracker;
import ch.qos.logback.core.sift.SiftingAppenderBase;
import ch.qos.logback.core.spi.AppenderAttachable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the appenders that have an encoder, also behind those that only pass events on. */
public final class AppenderWalk {
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<OutputStreamAppender<ILoggingEvent>> found = new ArrayList<>();

    private AppenderWalk() {}

    /** Returns each of them once, those of the root logger first. */
    public static List<OutputStreamAppender<ILoggingEvent>> of(LoggerContext context) {
        AppenderWalk walk = new AppenderWalk();
        for (Logger logger : context.getLoggerList()) {
            walk.visit(logger);
        }
        return walk.found;
    }

    @SuppressWarnings("unchecked") // A wrapper passes on the events that it takes.
    private void visit(@Nullable Object receiver) {
        if (receiver == null || !seen.add(receiver)) {
            return;
        }
        if (receiver instanceof OutputStreamAppender<?> appender) {
            found.add((OutputStreamAppender<ILoggingEvent>) appender);
        } else if (receiver instanceof AppenderAttachable<?> holder) {
            for (Iterator<? extends Appender<?>> all = holder.iteratorForAppenders(); all.hasNext(); ) {
                visit(all.next());
            }
        } else if (receiver instanceof SiftingAppenderBase<?> sifter && sifter.isStarted()) {
            for (Appender<?> sifted : siftedBy(sifter.getAppenderTracker())) {
                visit(sifted);
            }
        } else {
            visit(delegateOf(receiver));
        }
    }

    // The tracker takes this lock for each change, but not for the copy.
    private static Iterable<? extends Appender<?>> siftedBy(AppenderTracker<?> tracker) {
        synchronized (tracker) {
            return tracker.allComponents();
        }
    }

    // Dropwizard's throttling wrapper has this getter, and no interface of Logback's for it.
    private static @Nullable Object delegateOf(Object wrapper) {
        try {
            return wrapper.getClass().getMethod("getAppender").invoke(wrapper);
        } catch (ReflectiveOperationException | LinkageError notAWrapper) {
            return null;
        }
    }
}
