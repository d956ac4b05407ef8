package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.print.Printed;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.PrintCache;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field that depends on the thread's name or the logger's at most, and so is printed once for each. */
public final class CachedField implements Field {
    private final Field content;
    private final Dependency dependency;
    private final PrintCache<String> cache;

    /** The one print of a field that depends on nothing, which spares the look-up. */
    private @Nullable Printed fixed;

    private CachedField(Field content, Dependency dependency) {
        this.content = content;
        this.dependency = dependency;
        this.cache = new PrintCache<>(dependency == Dependency.NOTHING ? 2 : 1024);
    }

    /** Returns fields as one, in which each run that can be cached is. Fixed text joins its neighbour. */
    public static Sequence whereverPossible(List<Field> fields) {
        List<Field> planned = new ArrayList<>();
        for (int start = 0, end; start < fields.size(); start = end) {
            Dependency dependency = fields.get(start).dependency();
            end = start + 1;
            while (end < fields.size() && dependency.and(fields.get(end).dependency()) != Dependency.EVENT) {
                dependency = dependency.and(fields.get(end++).dependency());
            }
            Field run = new Sequence(fields.subList(start, end));
            if (dependency == Dependency.TIME) {
                planned.add(new StencilledTime(run));
            } else {
                planned.add(dependency == Dependency.EVENT ? fields.get(start) : new CachedField(run, dependency));
            }
        }
        return new Sequence(planned);
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        String name = nameIn(event, dependency);
        if (name == null || !cache.addKept(name, text)) {
            int start = text.canvas().length();
            int firstRange = text.canvas().ranges().size();
            content.write(event, text);
            if (name != null) {
                cache.keep(name, start, firstRange, text);
            }
        }
    }

    /** Returns null until this field has written the event's name twice. */
    public @Nullable Printed keptFor(ILoggingEvent event) {
        Printed kept = fixed;
        if (kept == null) {
            String name = nameIn(event, dependency);
            kept = name == null ? null : cache.kept(name);
            if (dependency == Dependency.NOTHING) {
                fixed = kept;
            }
        }
        return kept;
    }

    /** Returns the name that a field depends on, or null if the event fails to give it. */
    public static @Nullable String nameIn(ILoggingEvent event, Dependency dependency) {
        try {
            return dependency == Dependency.THREAD
                    ? event.getThreadName()
                    : dependency == Dependency.LOGGER ? event.getLoggerName() : "";
        } catch (RuntimeException reportedByTheContent) {
            return null;
        }
    }
}
