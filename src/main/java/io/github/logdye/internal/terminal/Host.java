package io.github.logdye.internal.terminal;

/** Everything that detection asks of the process it runs in. */
interface Host {
    /** An environment variable; empty if it is not set. */
    String variable(String name);

    /** A system property; empty if it is not set. */
    String property(String name);

    StreamKind kindOf(Destination destination);

    /** Whether stdin and stdout are both terminals, which is all that the JDK will tell. */
    boolean hasTerminalConsole();

    /** Whether IntelliJ itself started this JVM, rather than a shell or another program inside it. */
    boolean isLaunchedByIntelliJ();

    /** Loads Jansi, asks it about the stream and, if that is a Windows console, switches it to VT mode. */
    NativeAnswer connectJansi(Destination destination);

    /** Does the same on Windows, by any means that makes the JDK print no warning. */
    NativeAnswer connectWindowsConsole(Destination destination);

    default boolean wantsJansi() {
        return property("logdye.jansi").strip().equalsIgnoreCase("true");
    }

    default boolean isWindows() {
        return property("os.name").startsWith("Windows");
    }
}
