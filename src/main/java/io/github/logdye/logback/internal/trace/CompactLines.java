package io.github.logdye.logback.internal.trace;

import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TraceEntry.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Passes a trace's lines on, with a line that counts each run of library frames. The frame that threw always shows. */
final class CompactLines implements TraceReceiver, Predicate<Frame> {
    private final TraceReceiver out;
    private final Ownership ownership;
    private final List<TraceEntry> entries = new ArrayList<>();
    private int frameTabs;

    CompactLines(TraceReceiver out, Ownership ownership) {
        this.out = out;
        this.ownership = ownership;
    }

    @Override
    public void header(int tabs, String caption, IThrowableProxy throwable) {
        flush();
        out.header(tabs, caption, throwable);
    }

    @Override
    public void frame(int tabs, StackTraceElementProxy frame, int skipped) {
        frameTabs = tabs;
        entries.add(new LoggedFrame(frame, skipped, false));
    }

    @Override
    public void note(int tabs, String text) {
        flush();
        out.note(tabs, text);
    }

    /** A frame that carries a count of skipped ones stays. */
    @Override
    public boolean test(Frame frame) {
        return frame instanceof LoggedFrame logged && logged.skipped() > 0;
    }

    void flush() {
        int run = 0;
        for (int i = 0; i <= entries.size(); i++) {
            LoggedFrame frame = i < entries.size() ? (LoggedFrame) entries.get(i) : null;
            if (frame != null && i > 0 && !test(frame) && !ownership.isApp(frame.className())) {
                run++;
                continue;
            }
            if (run == 1) {
                out.frame(frameTabs, ((LoggedFrame) entries.get(i - 1)).proxy(), 0);
            } else if (run > 1) {
                out.note(frameTabs, "... " + run + " library frames");
            }
            run = 0;
            if (frame != null) {
                out.frame(frameTabs, frame.proxy(), frame.skipped());
            }
        }
        entries.clear();
    }
}
