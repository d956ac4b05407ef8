package io.github.logdye.internal.terminal;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.InvocationTargetException;

/** Calls Windows through the line editor of JShell, since JDK 17 to 21 have no foreign function API yet. */
final class LineEditorKernel32 implements Kernel32 {
    static final String PACKAGE = "jdk.internal.org.jline.terminal.impl.jna.win";

    private final Object functions;
    private final Object handle;

    LineEditorKernel32(int standardHandle) throws ReflectiveOperationException {
        functions = opened(type(".Kernel32").getField("INSTANCE")).get(null);
        handle = opened(type(".Kernel32").getMethod("GetStdHandle", int.class)).invoke(functions, standardHandle);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(PACKAGE.concat(name));
    }

    private static <T extends AccessibleObject> T opened(T member) {
        member.setAccessible(true);
        return member;
    }

    @Override
    public int mode() throws ReflectiveOperationException {
        return ask("GetConsoleMode", type(".IntByReference"), "getValue", -1);
    }

    @Override
    public boolean setMode(int mode) throws ReflectiveOperationException {
        return succeeds("SetConsoleMode", int.class, mode);
    }

    @Override
    public int columns() throws ReflectiveOperationException {
        return ask("GetConsoleScreenBufferInfo", type(".Kernel32$CONSOLE_SCREEN_BUFFER_INFO"), "windowWidth", 0);
    }

    private int ask(String function, Class<?> resultType, String getter, int ifFailed)
            throws ReflectiveOperationException {
        Object result = opened(resultType.getDeclaredConstructor()).newInstance();
        return succeeds(function, resultType, result)
                ? (Integer) opened(resultType.getMethod(getter)).invoke(result)
                : ifFailed;
    }

    private boolean succeeds(String function, Class<?> argumentType, Object argument)
            throws ReflectiveOperationException {
        try {
            opened(type(".Kernel32").getMethod(function, handle.getClass(), argumentType))
                    .invoke(functions, handle, argument);
            return true;
        } catch (InvocationTargetException windowsError) {
            return false;
        }
    }
}
