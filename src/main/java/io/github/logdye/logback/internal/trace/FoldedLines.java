package io.github.logdye.logback.internal.trace;

import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import io.github.logdye.owner.Ownership;
import org.jspecify.annotations.Nullable;

/** Folds each run of library frames into a line that counts them. The frame that threw always shows. */
final class FoldedLines implements TraceReceiver {
    private final TraceReceiver out;
    private final Ownership ownership;
    private boolean atThrowSite;
    private @Nullable StackTraceElementProxy firstOfRun;
    private int runLength;
    private int runTabs;

    FoldedLines(TraceReceiver out, Ownership ownership) {
        this.out = out;
        this.ownership = ownership;
    }

    @Override
    public void header(int tabs, String caption, IThrowableProxy throwable) {
        endRun();
        atThrowSite = true;
        out.header(tabs, caption, throwable);
    }

    @Override
    public void frame(int tabs, StackTraceElementProxy frame, int skipped) {
        if (atThrowSite
                || skipped > 0
                || ownership.isApp(frame.getStackTraceElement().getClassName())) {
            endRun();
            out.frame(tabs, frame, skipped);
        } else if (runLength++ == 0) {
            firstOfRun = frame;
            runTabs = tabs;
        }
        atThrowSite = false;
    }

    @Override
    public void note(int tabs, String text) {
        endRun();
        out.note(tabs, text);
    }

    void endRun() {
        if (runLength > 1) {
            out.note(runTabs, "... " + runLength + " library frames");
        } else if (runLength == 1 && firstOfRun != null) {
            out.frame(runTabs, firstOfRun, 0);
        }
        runLength = 0;
    }
}
