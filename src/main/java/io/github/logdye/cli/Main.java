package io.github.logdye.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;

/** The entry point of the command {@code logdye}. */
public final class Main {
    private Main() {}

    /** Runs a subcommand, and exits. */
    public static void main(String[] args) {

        // System.out would hide a failed write, and with it a closed pipe or a full disk.
        Streams streams = new Streams(
                new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out), System.err);
        System.exit(LogdyeCommand.run(streams, args));
    }
}
