package io.github.logdye.internal.terminal;

import java.io.PrintStream;
import java.util.List;

/**
 * Switches the console behind its stdout or stderr to VT mode, which outlasts it. It answers on its other stream with
 * one of the words below, and after a space the console's width.
 */
public final class ProbeProgram {
    public static final String TERMINAL = "terminal";
    public static final String LEGACY_CONSOLE = "legacy";
    public static final String REDIRECTED = "redirected";

    private static final int FIRST_FOREIGN_JDK = 22;
    private static final int STD_OUTPUT_HANDLE = -11;
    private static final int STD_ERROR_HANDLE = -12;

    /** {@code ENABLE_PROCESSED_OUTPUT} and {@code ENABLE_VIRTUAL_TERMINAL_PROCESSING}. */
    private static final int VT_MODE = 0x1 | 0x4;

    private ProbeProgram() {}

    /** Returns all that the program consists of. */
    public static List<Class<?>> classes() {
        return List.of(ProbeProgram.class, Kernel32.class, ForeignKernel32.class, LineEditorKernel32.class);
    }

    /** Tells whether this JDK reaches Windows only through its line editor, which a trimmed runtime may lack. */
    public static boolean needsLineEditor() {
        return Runtime.version().feature() < FIRST_FOREIGN_JDK;
    }

    /** Returns the JVM options that let the program call Windows. */
    public static List<String> permissions() {
        return needsLineEditor()
                ? List.of(
                        "--add-modules=jdk.internal.le",
                        "--add-opens=jdk.internal.le/" + LineEditorKernel32.PACKAGE + "=ALL-UNNAMED")
                : List.of("--enable-native-access=ALL-UNNAMED");
    }

    /** Takes {@code stdout} or {@code stderr}. */
    public static void main(String[] args) {
        boolean ofStderr = args[0].equals("stderr");
        int handle = ofStderr ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE;
        try {
            Kernel32 windows = needsLineEditor() ? new LineEditorKernel32(handle) : new ForeignKernel32(handle);
            answer(windows, ofStderr ? System.out : System.err);
        } catch (Throwable unavailable) {
            // A stack trace might land on the application's console.
            System.exit(1);
        }
    }

    static void answer(Kernel32 windows, PrintStream answer) throws Throwable {
        int mode = windows.mode();
        answer.print(mode < 0 ? REDIRECTED : windows.setMode(mode | VT_MODE) ? TERMINAL : LEGACY_CONSOLE);
        answer.print(' ');
        answer.print(mode < 0 ? 0 : windows.columns());
        answer.flush();
    }
}
