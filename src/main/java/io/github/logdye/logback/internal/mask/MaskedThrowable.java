package io.github.logdye.logback.internal.mask;

import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.classic.spi.ThrowableProxy;
import io.github.logdye.internal.mask.Mask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands in for an exception: the same frames, causes and first line, but with masked text. */
@SuppressWarnings({"ReferenceEquality", "OverrideThrowableToString"})
final class MaskedThrowable extends Throwable {
    private static final long serialVersionUID = 1;

    private final String className;
    private final String firstLine;

    private MaskedThrowable(Throwable original, Mask mask) {
        super(masked(original::getMessage, mask));
        className = original instanceof MaskedThrowable masked
                ? masked.className
                : original.getClass().getName();
        firstLine = String.valueOf(masked(original::toString, mask));
        setStackTrace(original.getStackTrace());
    }

    /** Returns a stand-in, or the exception itself if there is no secret in it, its causes or its suppressed ones. */
    static Throwable of(Throwable root, Mask mask) {
        List<Throwable> all = reachedFrom(root);
        if (all.stream().noneMatch(thrown -> holdsSecret(thrown, mask))) {
            return root;
        }
        // All are replaced, since any of them may lead back to the one with the secret.
        IdentityHashMap<Throwable, Throwable> standIns = new IdentityHashMap<>();
        all.forEach(thrown -> standIns.put(thrown, new MaskedThrowable(thrown, mask)));
        standIns.forEach((thrown, standIn) -> {
            if (thrown.getCause() != thrown) {
                standIn.initCause(standIns.get(thrown.getCause()));
            }
            Arrays.stream(thrown.getSuppressed()).map(standIns::get).forEach(standIn::addSuppressed);
        });
        return standIns.getOrDefault(root, root);
    }

    private static List<Throwable> reachedFrom(Throwable root) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Throwable> all = new ArrayList<>(List.of(root));
        seen.add(root);
        for (int i = 0; i < all.size(); i++) {
            Throwable cause = all.get(i).getCause();
            if (cause != null && seen.add(cause)) {
                all.add(cause);
            }
            Arrays.stream(all.get(i).getSuppressed()).filter(seen::add).forEach(all::add);
        }
        return all;
    }

    private static boolean holdsSecret(Throwable thrown, Mask mask) {
        try {
            for (String text : Arrays.asList(thrown.getMessage(), thrown.getLocalizedMessage(), thrown.toString())) {
                if (text != null && !mask.find(text).isEmpty()) {
                    return true;
                }
            }
            return false;
        } catch (RuntimeException e) {
            return true;
        }
    }

    private static @Nullable String masked(Supplier<@Nullable String> source, Mask mask) {
        try {
            String text = source.get();
            return text == null ? null : mask.apply(text);
        } catch (RuntimeException e) {
            return Mask.WITHHELD;
        }
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }

    @Override
    public String toString() {
        return firstLine.equals(Mask.WITHHELD) ? className + ": " + firstLine : firstLine;
    }

    static ThrowableProxy proxyOf(Throwable thrown) {
        ThrowableProxy proxy = new ThrowableProxy(thrown);
        return thrown instanceof MaskedThrowable ? new RenamingProxy(proxy) : proxy;
    }

    /** Gives the original's class name. It extends Logback's class, since several encoders take no other proxy. */
    private static final class RenamingProxy extends ThrowableProxy {
        private final ThrowableProxy proxy;
        private final MaskedThrowable standIn;
        private final @Nullable IThrowableProxy cause;
        private final IThrowableProxy[] suppressed;

        RenamingProxy(IThrowableProxy plain) {
            super(new Throwable(null, null, false, false) {}); // Every getter is overridden.
            proxy = (ThrowableProxy) plain;
            standIn = (MaskedThrowable) proxy.getThrowable();
            cause = proxy.getCause() == null ? null : new RenamingProxy(proxy.getCause());
            suppressed =
                    Arrays.stream(proxy.getSuppressed()).map(RenamingProxy::new).toArray(IThrowableProxy[]::new);
        }

        @Override
        public Throwable getThrowable() {
            return standIn;
        }

        @Override
        public String getClassName() {
            return standIn.className;
        }

        @Override
        public @Nullable String getMessage() {
            return standIn.getMessage();
        }

        @Override
        public @Nullable String getOverridingMessage() {
            String line = standIn.toString();
            return isCyclic() || line.equals(getClassName() + ": " + getMessage()) ? null : line;
        }

        @Override
        public StackTraceElementProxy[] getStackTraceElementProxyArray() {
            return proxy.getStackTraceElementProxyArray();
        }

        @Override
        public int getCommonFrames() {
            return proxy.getCommonFrames();
        }

        @Override
        public boolean isCyclic() {
            return proxy.isCyclic();
        }

        @Override
        public @Nullable IThrowableProxy getCause() {
            return cause;
        }

        @Override
        public IThrowableProxy[] getSuppressed() {
            return suppressed;
        }
    }
}
