package io.github.logdye.logback.internal.mask;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Reads from the stack what Logback does not tell a turbo filter. */
final class Callers {
    private static final List<String> BRIDGES = List.of(
            "org.slf4j.",
            "java.util.logging.",
            "org.apache.log4j.",
            "org.apache.logging.",
            "org.apache.commons.logging.",
            "org.jboss.logging.",
            "io.netty.util.internal.logging.");

    private Callers() {}

    /** Tells whether the logger is being asked if it is enabled. */
    static boolean onlyAsks() {
        return StackWalker.getInstance()
                .walk(frames -> fromLogger(frames)
                        .findFirst()
                        .filter(frame -> frame.getMethodName().equals("callTurboFilters"))
                        .isPresent());
    }

    /** Returns the frames above the logger, and above the bridge or wrapper that called it. */
    static StackTraceElement[] ofClassicCall(LoggerContext context) {
        return StackWalker.getInstance(StackWalker.Option.SHOW_REFLECT_FRAMES)
                .walk(frames -> callers(fromLogger(frames).iterator(), context));
    }

    private static StackTraceElement[] callers(Iterator<StackFrame> frames, LoggerContext context) {
        List<String> skipped = new ArrayList<>(BRIDGES);
        skipped.addAll(context.getFrameworkPackages());
        List<StackTraceElement> callers = new ArrayList<>();
        String wrapper = "";
        boolean wrapperIsNext = false;
        while (frames.hasNext() && callers.size() < context.getMaxCallerDataDepth()) {
            StackFrame frame = frames.next();
            String name = frame.getClassName();
            if (callers.isEmpty() && name.equals(Logger.FQCN)) {
                // Only a wrapper calls log(), and it names itself as the boundary.
                wrapperIsNext = frame.getMethodName().equals("log");
            } else if (wrapperIsNext) {
                wrapper = name;
                wrapperIsNext = false;
            } else if (!callers.isEmpty()
                    || !(name.equals(wrapper) || skipped.stream().anyMatch(name::startsWith))) {
                callers.add(frame.toStackTraceElement());
            }
        }
        return callers.toArray(StackTraceElement[]::new);
    }

    private static Stream<StackFrame> fromLogger(Stream<StackFrame> frames) {
        return frames.dropWhile(frame -> !frame.getClassName().equals(Logger.FQCN));
    }
}
