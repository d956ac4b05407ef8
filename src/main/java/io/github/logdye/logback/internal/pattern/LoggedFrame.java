package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import io.github.logdye.internal.trace.TraceEntry.Frame;
import org.jspecify.annotations.Nullable;

/**
 * A frame of a logged exception, whose text is made only if it is shown.
 *
 * @param skipped how many frames before it the pattern's options left out
 */
record LoggedFrame(StackTraceElementProxy proxy, int skipped, boolean namesJar) implements Frame {
    @Override
    public String className() {
        return proxy.getStackTraceElement().getClassName();
    }

    @Override
    public String text() {
        return skipped > 0 ? proxy + packaging() + ProxyTraces.skippedText(skipped) : proxy.toString();
    }

    @Override
    public String place() {
        String text = proxy.toString();
        int open = text.lastIndexOf('(');
        return open >= 0 && text.endsWith(")") ? text.substring(open + 1, text.length() - 1) : "";
    }

    @Override
    public String jar() {
        // The count comes after the jar, and folding keeps it.
        return skipped > 0 ? "" : packaging();
    }

    private String packaging() {
        StringBuilder jar = new StringBuilder();
        if (namesJar) {
            ThrowableProxyUtil.subjoinPackagingData(jar, proxy);
        }
        return jar.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LoggedFrame frame
                && skipped == frame.skipped
                && proxy.getStackTraceElement().equals(frame.proxy.getStackTraceElement());
    }

    @Override
    public int hashCode() {
        return proxy.getStackTraceElement().hashCode();
    }
}
