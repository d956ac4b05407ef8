package io.github.logdye.internal.terminal;

/** Windows's console functions, for one of the process's standard handles. */
interface Kernel32 {
    /** Returns the console's mode, or a negative number if the handle is no console. */
    int mode() throws Throwable;

    /** Returns false if the console does not know that mode. */
    boolean setMode(int mode) throws Throwable;

    /** Returns the width of the console's window. */
    int columns() throws Throwable;
}
