package io.github.logdye.internal.terminal;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** Calls Windows through the foreign function API of JDK 22 and later. It uses reflection, to compile on JDK 17. */
final class ForeignKernel32 implements Kernel32 {
    /** The size of {@code CONSOLE_SCREEN_BUFFER_INFO}, and the places of its window's edges. */
    private static final long SCREEN_INFO_BYTES = 22;

    private static final int WINDOW_LEFT = 10;
    private static final int WINDOW_RIGHT = 14;

    private final Object library;
    private final Method find;
    private final MethodHandle caller;
    private final ByteBuffer result;
    private final long resultAddress;
    private final long handle;

    ForeignKernel32(int standardHandle) throws Throwable {
        Object arena = type("Arena").getMethod("global").invoke(null);
        library = type("SymbolLookup")
                .getMethod("libraryLookup", String.class, type("Arena"))
                .invoke(null, "kernel32", arena);
        find = type("SymbolLookup").getMethod("find", String.class);
        caller = callerOfTwoRegisters();
        Object memory =
                type("Arena").getMethod("allocate", long.class, long.class).invoke(arena, SCREEN_INFO_BYTES, 4L);
        result = ((ByteBuffer) type("MemorySegment").getMethod("asByteBuffer").invoke(memory))
                .order(ByteOrder.LITTLE_ENDIAN);
        resultAddress = (Long) type("MemorySegment").getMethod("address").invoke(memory);
        handle = call("GetStdHandle", standardHandle, 0);
    }

    // Each of our functions takes its arguments in two 64-bit registers at most, so one slow linking serves them all.
    private static MethodHandle callerOfTwoRegisters() throws ReflectiveOperationException {
        Object register = type("ValueLayout").getField("JAVA_LONG").get(null);
        Object[] arguments = (Object[]) Array.newInstance(type("MemoryLayout"), 2);
        arguments[0] = register;
        arguments[1] = register;
        Object signature = type("FunctionDescriptor")
                .getMethod("of", type("MemoryLayout"), arguments.getClass())
                .invoke(null, register, arguments);
        Object noOptions = Array.newInstance(type("Linker$Option"), 0);
        Object linker = type("Linker").getMethod("nativeLinker").invoke(null);
        return (MethodHandle) type("Linker")
                .getMethod("downcallHandle", type("FunctionDescriptor"), noOptions.getClass())
                .invoke(linker, signature, noOptions);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName("java.lang.foreign.".concat(name));
    }

    @Override
    public int mode() throws Throwable {
        return succeeds("GetConsoleMode", resultAddress) ? result.getInt(0) : -1;
    }

    @Override
    public boolean setMode(int mode) throws Throwable {
        return succeeds("SetConsoleMode", mode);
    }

    @Override
    public int columns() throws Throwable {
        return succeeds("GetConsoleScreenBufferInfo", resultAddress)
                ? result.getShort(WINDOW_RIGHT) - result.getShort(WINDOW_LEFT) + 1
                : 0;
    }

    // A BOOL fills only the lower half of its register.
    private boolean succeeds(String function, long argument) throws Throwable {
        return (int) call(function, handle, argument) != 0;
    }

    private long call(String function, long first, long second) throws Throwable {
        Object address = ((Optional<?>) find.invoke(library, function)).orElseThrow();
        return (long) caller.invoke(address, first, second);
    }
}
