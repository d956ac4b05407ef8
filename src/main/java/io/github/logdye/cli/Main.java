package io.github.logdye.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;

/** The entry point of {@code java -jar logdye.jar}. */
public final class Main {
    private Main() {}

    /** Runs {@code view}, {@code html} or {@code strip}, and exits. */
    public static void main(String[] args) {
        // System.out would hide a failed write, and with it a closed pipe or a full disk.
        CommandLine commandLine = new CommandLine(
                new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out), System.err);
        System.exit(commandLine.run(args));
    }
}
