package io.github.logdye.logback.internal.direct;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.StencilledTime;
import io.github.logdye.print.internal.bytes.Stencil;

/** The time: its stencil is copied, and filled where it lands. */
final class TimeShortcut extends Shortcut {
    private final StencilledTime field;

    TimeShortcut(StencilledTime field) {
        this.field = field;
    }

    @Override
    boolean print(ILoggingEvent event, EventText text) {
        long time = event.getTimeStamp();
        StencilledTime.Period period = field.periodOf(time, text);
        Stencil stencil = period.stencil();
        if (stencil != null) {
            text.printer().print(stencil, (int) (time - period.start()));
        }
        return stencil != null;
    }
}
