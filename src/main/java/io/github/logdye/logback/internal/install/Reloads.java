package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.spi.ConfigurationEvent;
import ch.qos.logback.core.spi.ConfigurationEventListener;
import org.jspecify.annotations.Nullable;

/** Restyles a context each time that it has been set up from XML, and holds events back while Logback reloads it. */
public final class Reloads implements ConfigurationEventListener {
    private final LoggerContext context;
    private final Runnable restyling;

    private volatile @Nullable Thread reloader;
    private volatile @Nullable ReloadGate gate;

    public Reloads(LoggerContext context, Runnable restyling) {
        this.context = context;
        this.restyling = restyling;
    }

    /** Holds events back if the reset starts a reload. After any other, nobody may come to let them through. */
    public void onReset() {
        replaceGate(Thread.currentThread().equals(reloader) ? ReloadGate.close(context) : null);
    }

    /** Restyles, and lets the waiting events through. */
    public void finish() {
        try {
            restyling.run();
        } finally {
            replaceGate(null);
        }
    }

    private void replaceGate(@Nullable ReloadGate next) {
        ReloadGate previous = gate;
        gate = next;
        if (previous != null) {
            previous.open();
        }
    }

    @Override
    public void listen(ConfigurationEvent event) {
        // By name, since the constants differ between Logback's versions.
        switch (event.getEventType().name()) {
            case "CHANGE_DETECTED" -> reloader = Thread.currentThread();
            case "CONFIGURATION_ENDED", "CONFIGURATION_ENDED_SUCCESSFULLY" -> finish();
            default -> {}
        }
    }
}
