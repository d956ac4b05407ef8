package io.github.logdye.internal.terminal;

import java.util.List;

/** Everything that detection asks of the process it runs in. */
interface Host {
    /** The width of a terminal that there is no way to ask. */
    int UNMEASURED = -1;

    /** An environment variable; empty if it is not set. */
    String variable(String name);

    /** A system property; empty if it is not set. */
    String property(String name);

    StreamKind kindOf(Destination destination);

    /** Whether stdin and stdout are both terminals, which is all that the JDK will tell. */
    boolean hasTerminalConsole();

    /** Whether IntelliJ itself started this JVM, rather than a shell or another program inside it. */
    boolean isLaunchedByIntelliJ();

    /** Asks Jansi about the stream, and switches a Windows console to VT mode. Unasked, it risks no JDK warning. */
    StreamKind connectJansi(Destination destination);

    /** The width of the stream's terminal: 0 if that has no size, or {@link #UNMEASURED}. */
    int columns(Destination destination);

    default boolean wantsJansi() {
        return property("logdye.jansi").strip().equalsIgnoreCase("true");
    }

    default boolean isWindows() {
        return property("os.name").startsWith("Windows");
    }

    /** The variable that marks this as a CI job; empty if none does. Azure and TeamCity do not set {@code CI}. */
    default String ciVariable() {
        for (String name : List.of("CI", "TF_BUILD", "TEAMCITY_VERSION")) {
            String value = variable(name).strip();
            if (!value.isEmpty() && !value.equals("0") && !value.equalsIgnoreCase("false")) {
                return name;
            }
        }
        return "";
    }
}
