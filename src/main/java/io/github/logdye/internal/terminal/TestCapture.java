package io.github.logdye.internal.terminal;

import java.io.PrintStream;

/** Notices that a test is reading the console, and so expects the text that it would get without Logdye. */
public final class TestCapture {
    /** The stream of Spring Boot's {@code OutputCaptureExtension} and {@code OutputCaptureRule}. */
    private static final String BOOT_STREAM = "org.springframework.boot.test.system.OutputCapture$PrintStreamCapture";

    private TestCapture() {}

    /** Cheap enough to ask for each event. A capture takes stdout and stderr together. */
    public static boolean isActive() {
        PrintStream out = System.out;
        return out != null && out.getClass().getName().equals(BOOT_STREAM);
    }
}
