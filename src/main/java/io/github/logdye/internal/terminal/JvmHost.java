package io.github.logdye.internal.terminal;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;

/** The running JVM. */
final class JvmHost implements Host {
    @Override
    public String variable(String name) {
        try {
            String value = System.getenv(name);
            return value == null ? "" : value;
        } catch (SecurityException denied) {
            return "";
        }
    }

    @Override
    public String property(String name) {
        try {
            return System.getProperty(name, "");
        } catch (SecurityException denied) {
            return "";
        }
    }

    // System.out is not consulted: its class does not tell a replacement that forwards from one that captures.
    @Override
    public StreamKind kindOf(Destination destination) {
        if (isWindows()) {
            return StreamKind.UNKNOWN;
        }
        String descriptor = destination == Destination.STDERR ? "2" : "1";
        // Only macOS: on other BSDs the entries of /dev/fd may be character devices whatever they stand for.
        return property("os.name").startsWith("Mac")
                ? StreamKind.ofAttributes(Path.of("/dev/fd", descriptor))
                : StreamKind.ofLink(Path.of("/proc/self/fd", descriptor));
    }

    @Override
    @SuppressWarnings("SystemConsoleNull") // Null is the answer on JDK 17 to 21 and from 25.
    public boolean hasTerminalConsole() {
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

    // Environment variables and the class path reach child processes too; agents and the main class do not.
    @Override
    public boolean isLaunchedByIntelliJ() {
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

    @Override
    public StreamKind connectJansi(Destination destination) {
        try {
            return mayLoadJansi() ? JansiBridge.connect(destination) : StreamKind.UNKNOWN;
        } catch (IOException | RuntimeException | LinkageError unavailable) {
            return StreamKind.UNKNOWN;
        }
    }

    @Override
    public int columns(Destination destination) {
        int columns;
        try {
            columns = mayLoadJansi() ? JansiBridge.columns(destination) : 0;
        } catch (RuntimeException | LinkageError unavailable) {
            columns = 0;
        }
        return columns > 0 ? columns : isWindows() ? UNMEASURED : Stty.columns(destination);
    }

    private boolean mayLoadJansi() {
        return wantsJansi() || (isWindows() && JansiBridge.loadsQuietly());
    }
}
