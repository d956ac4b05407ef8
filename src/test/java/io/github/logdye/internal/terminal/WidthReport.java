package io.github.logdye.internal.terminal;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;

/** Gives its terminal each width among its arguments in turn, and prints what is then found. */
final class WidthReport {
    private WidthReport() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Destination stream = Destination.valueOf(args[0]);
        TerminalWidth width = null;
        int last = -1;
        for (int i = 1; i < args.length; i++) {
            String descriptor = stream == Destination.STDOUT ? "1" : "2";
            new ProcessBuilder("/bin/sh", "-c", "stty rows 24 cols " + args[i] + " <&" + descriptor + " 2>/dev/null")
                    .redirectOutput(Redirect.INHERIT)
                    .redirectError(Redirect.INHERIT)
                    .start()
                    .waitFor();
            if (width == null) {
                width = TerminalWidth.of(stream, FitMode.AUTO, TerminalWidth.AUTO, System.out::println);
            }
            for (int tries = 0; tries < 600 && width.cells() == last; tries++) {
                Thread.sleep(100);
            }
            last = width.cells();
            System.out.print(last + " ");
        }
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("logdye")) {
                thread.join();
            }
        }
        System.out.print("processes=" + ProcessHandle.current().children().count());
        System.out.print(" stdin=" + new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
    }
}
