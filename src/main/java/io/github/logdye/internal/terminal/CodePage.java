package io.github.logdye.internal.terminal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads the code page that the JDK notes at its start for a stream that is a Windows console. */
final class CodePage {
    private CodePage() {}

    /**
     * Returns null if the stream is sure to be no console, which spares pipes and files the native test. A code page
     * that Java lacks counts as ASCII.
     */
    static @Nullable Charset of(Host host, Destination destination) {
        // JDK 17 sets its property for consoles only. Later ones give other streams the native encoding, and spell it
        // unlike any console's ("Cp1252" and "cp1252"), unless both are UTF-8.
        String property = destination.streamName() + ".encoding";
        String name = host.property("sun." + property);
        name = name.isEmpty() ? host.property(property) : name;
        if (name.equals("UTF-8") || name.equals("cp65001")) {
            // IntelliJ asks for UTF-8 on its pipes.
            return host.isLaunchedByIntelliJ() ? null : StandardCharsets.UTF_8;
        }
        if (name.isEmpty() || name.equals(host.property("native.encoding"))) {
            return null;
        }
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.US_ASCII;
        }
    }
}
