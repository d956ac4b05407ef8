package io.github.logdye.internal.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What one of the process's file descriptors is connected to. */
enum StreamKind {
    TERMINAL,
    /** A Windows console that has no VT mode. */
    LEGACY_CONSOLE,
    /** A pipe or a socket. */
    PIPE,
    /** A file, or a device such as {@code /dev/null}. */
    FILE,
    UNKNOWN;

    private static final int TYPE_MASK = 0xF000;
    private static final int FIFO = 0x1000;
    private static final int CHARACTER_DEVICE = 0x2000;
    private static final int SOCKET = 0xC000;

    /** Reads a link in Linux's {@code /proc/self/fd}. */
    static StreamKind ofLink(Path descriptor) {
        String target;
        try {
            target = Files.readSymbolicLink(descriptor).toString();
        } catch (IOException | UnsupportedOperationException | SecurityException noProcFileSystem) {
            return UNKNOWN;
        }
        if (target.startsWith("/dev/pts/") || target.startsWith("/dev/tty") || target.equals("/dev/console")) {
            return TERMINAL;
        }
        return target.startsWith("/") ? FILE : PIPE;
    }

    /** Reads an entry in macOS's {@code /dev/fd}, which is no link but has the attributes of the open file. */
    static StreamKind ofAttributes(Path descriptor) {
        try {
            int type = (Integer) Files.getAttribute(descriptor, "unix:mode") & TYPE_MASK;
            if (type != CHARACTER_DEVICE) {
                return type == FIFO || type == SOCKET ? PIPE : FILE;
            }
            Object device = Files.getAttribute(descriptor, "unix:rdev");
            return device.equals(Files.getAttribute(Path.of("/dev/null"), "unix:rdev")) ? FILE : TERMINAL;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException | SecurityException e) {
            return UNKNOWN;
        }
    }
}
