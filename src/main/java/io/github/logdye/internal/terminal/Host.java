package io.github.logdye.internal.terminal;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Everything that detection asks of the process it runs in. A test overrides it to stand for another system. */
class Host {
    /** The width of a terminal that there is no way to ask. */
    static final int UNMEASURED = -1;

    /** An environment variable; empty if it is not set. */
    String variable(String name) {
        try {
            return Objects.requireNonNullElse(System.getenv(name), "");
        } catch (SecurityException denied) {
            return "";
        }
    }

    /** A system property; empty if it is not set. */
    String property(String name) {
        try {
            return System.getProperty(name, "");
        } catch (SecurityException denied) {
            return "";
        }
    }

    // System.out is not consulted: its class does not tell a replacement that forwards from one that captures.
    StreamKind kindOf(Destination destination) {
        if (isWindows()) {
            return StreamKind.UNKNOWN;
        }
        String descriptor = destination == Destination.STDERR ? "2" : "1";
        // Only macOS: on other BSDs the entries of /dev/fd may be character devices whatever they stand for.
        return property("os.name").startsWith("Mac")
                ? StreamKind.ofAttributes(Path.of("/dev/fd", descriptor))
                : StreamKind.ofLink(Path.of("/proc/self/fd", descriptor));
    }

    /** Whether stdin and stdout are both terminals, which is all that the JDK will tell. */
    @SuppressWarnings("SystemConsoleNull") // Null is the answer on JDK 17 to 21 and from 25.
    boolean hasTerminalConsole() {
        Console console = System.console();
        if (console == null) {
            return false;
        }
        try {
            // JDK 22 to 24 have a console even when redirected.
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (NoSuchMethodException beforeJdk22) {
            return true;
        } catch (ReflectiveOperationException | SecurityException e) {
            return false;
        }
    }

    /** Whether IntelliJ itself started this JVM, rather than a shell or another program inside it. */
    boolean isLaunchedByIntelliJ() {
        // Environment variables and the class path reach child processes too; agents and the main class do not.
        if (property("sun.java.command").startsWith("com.intellij.rt.")) {
            return true;
        }
        boolean hasRunAgent = !property("java.class.path").contains("idea_rt.jar")
                && hasSystemClass("com.intellij.rt.execution.application.AppMainV2");
        return hasRunAgent || hasSystemClass("com.intellij.rt.debugger.agent.DebuggerAgent");
    }

    private static boolean hasSystemClass(String name) {
        try {
            Class.forName(name, false, ClassLoader.getSystemClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError | SecurityException e) {
            return false;
        }
    }

    /** Asks Jansi about the stream, and switches a Windows console to VT mode. Unasked, it risks no JDK warning. */
    StreamKind connectJansi(Destination destination) {
        try {
            return mayLoadJansi() ? JansiBridge.connect(destination) : StreamKind.UNKNOWN;
        } catch (IOException | RuntimeException | LinkageError unavailable) {
            return StreamKind.UNKNOWN;
        }
    }

    /** The width of the stream's terminal: 0 if that has no size, or {@link #UNMEASURED}. */
    int columns(Destination destination) {
        int columns;
        try {
            columns = mayLoadJansi() ? JansiBridge.columns(destination) : 0;
        } catch (RuntimeException | LinkageError unavailable) {
            columns = 0;
        }
        if (columns > 0) {
            return columns;
        }
        return isWindows() ? UNMEASURED : Stty.columns(destination);
    }

    private boolean mayLoadJansi() {
        return wantsJansi() || (isWindows() && JansiBridge.loadsQuietly());
    }

    boolean wantsJansi() {
        return property("logdye.jansi").strip().equalsIgnoreCase("true");
    }

    boolean isWindows() {
        return property("os.name").startsWith("Windows");
    }

    /** The variable that marks this as a CI job; empty if none does. Azure and TeamCity do not set {@code CI}. */
    String ciVariable() {
        for (String name : List.of("CI", "TF_BUILD", "TEAMCITY_VERSION")) {
            String value = variable(name).strip();
            if (!value.isEmpty() && !value.equals("0") && !value.equalsIgnoreCase("false")) {
                return name;
            }
        }
        return "";
    }
}
