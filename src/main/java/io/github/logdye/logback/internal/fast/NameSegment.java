package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.print.Printer;

/** Words that depend on the thread's name or on the logger's, and so are printed once for each. */
final class NameSegment implements FastLine.Segment {
    private static final int LONGEST_KEPT = 512;

    private final Field field;
    private final boolean ofThread;
    private final Printer printer;
    private final BoundedCache<String, Printed> byName = new BoundedCache<>(1024);

    NameSegment(Field field, boolean ofThread, Printer printer) {
        this.field = field;
        this.ofThread = ofThread;
        this.printer = printer;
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
