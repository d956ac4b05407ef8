package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.print.Printer;

/** Words that depend on the thread's name or on the logger's, and so are printed once for each. */
record NameSegment(Field field, boolean ofThread, Printer printer, BoundedCache<String, Printed> byName)
        implements FastLine.Segment {
    private static final int LONGEST_KEPT = 512;

    NameSegment(Field field, boolean ofThread, Printer printer) {
        this(field, ofThread, printer, new BoundedCache<>(1024));
    }

    @Override
    public void appendTo(LineBytes line, ILoggingEvent event) {
        String name = ofThread ? event.getThreadName() : event.getLoggerName();
        Printed printed = byName.get(name);
        if (printed == null) {
            printed = Printed.of(field.of(event), printer);
            if (name.length() <= LONGEST_KEPT) {
                byName.put(name, printed);
            }
        }
        line.append(printed);
    }
}
