package io.github.logdye.cli;

import io.github.logdye.cli.io.LogInput;
import io.github.logdye.cli.io.StandardOutput;
import io.github.logdye.internal.text.Controls;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Reads the arguments, runs a command over each input, and turns what goes wrong into messages and an exit code. */
final class CommandLine {
    private static final int OK = 0;
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private static final String NO_VERSION = "(not packaged)";

    private static final String HELP = """
            Usage: java -jar logdye.jar view|html|strip [OPTION...] [FILE...]

            Reads logs, and writes to standard output.

              view    Show a JSON or text log as a console would: styled, and fitted
                      to the terminal with its stack traces folded.
              html    Write a self-contained web page of a JSON, plain or coloured log.
              strip   Remove terminal escape sequences, and keep every other byte.

              FILE    With none, or with -, standard input is read.
                      view and html also read gzip.

            For view and html:
              --level LEVEL        Leave out events below trace, debug, info, warn or error.
              --grep REGEX         Keep the events that match anywhere, such as (?i)timeout.
              --hide KEYS          Leave out these fields, such as process,user.id.
              --stack-traces MODE  auto, full, or compact, which folds library frames.
              --app-packages LIST  The application's packages, such as com.acme,shop.
              --theme NAME         default, dark, light, mono, badges, icons, none, or a file.
              --charset NAME       For text that is neither UTF-8 nor UTF-16,
                                   such as windows-1252.
            For view:
              --color MODE         auto, always, never, 16, 256 or truecolor.
              --width N            Fit events to N cells, even in a pipe.
              --fit MODE           auto, always, or never, which styles text in place.

              --                   What follows is a file, even if it starts with a dash.
              -h, --help           Show this text.
              --version            Show the version.

            Exit code: 0 done, 1 an input or the output failed, 2 wrong arguments.
            """;

    private final InputStream stdin;
    private final StandardOutput stdout;
    private final PrintStream stderr;
    private int exitCode = OK;

    CommandLine(InputStream stdin, OutputStream stdout, PrintStream stderr) {
        this.stdin = stdin;
        this.stdout = new StandardOutput(stdout);
        this.stderr = stderr;
    }

    int run(String... args) {
        try {
            dispatch(args);
        } catch (StandardOutput.WriteFailure failure) {
            if (!failure.isClosedPipe()) {
                fail(FAILED, "cannot write the output: " + failure.getMessage());
            }
        }
        return exitCode;
    }

    private void dispatch(String... args) {
        if (args.length == 0) {
            stderr.print(HELP);
            exitCode = MISUSED;
            return;
        }
        Arguments arguments;
        try {
            arguments = Arguments.parse(args);
        } catch (IllegalArgumentException e) {
            fail(MISUSED, e.getMessage() + "; see --help");
            return;
        }
        List<String> files = arguments.files();
        switch (arguments.action()) {
            case HELP -> stdout.write(HELP);
            case VERSION -> stdout.write("logdye " + version() + System.lineSeparator());
            case STRIP -> convert(files, new StripCommand(stdout));
            case VIEW -> convert(files, new ViewCommand(stdout.forReading(), arguments, this::report));
            case HTML -> {
                List<String> names = files.stream().map(CommandLine::label).toList();
                convert(files, new HtmlCommand(stdout, names, arguments, this::report));
            }
        }
    }

    /** The jar's manifest has it, and so has the module's descriptor. */
    private static String version() {
        String version = CommandLine.class.getPackage().getImplementationVersion();
        ModuleDescriptor module = CommandLine.class.getModule().getDescriptor();
        return version != null
                ? version
                : module == null ? NO_VERSION : module.rawVersion().orElse(NO_VERSION);
    }

    private void convert(List<String> files, Command command) {
        for (String file : files) {
            try {
                read(file, command);
            } catch (IOException | InvalidPathException e) {
                fail(FAILED, label(file) + ": " + e.getMessage());
            }
        }
        command.end();
    }

    private void read(String file, Command command) throws IOException {
        if (file.equals(Arguments.STDIN)) {
            command.convert(label(file), LogInput.of(stdin));
            return;
        }
        checkReadable(file);
        try (InputStream in = new FileInputStream(file)) {
            command.convert(label(file), LogInput.of(in));
        }
    }

    private static void checkReadable(String file) throws IOException {
        Path path = Path.of(file);
        if (file.isEmpty() || Files.notExists(path)) {
            throw new IOException("no such file");
        }
        if (Files.isDirectory(path)) {
            throw new IOException("is a directory; name the files in it");
        }
        if (!Files.isReadable(path)) {
            throw new IOException("permission denied");
        }
        // Reading what is being appended would never end. On Windows this path is relative, and means nothing.
        Path output = Path.of("/dev/stdout");
        if (output.isAbsolute()
                && Files.isRegularFile(output)
                && Files.isRegularFile(path)
                && Files.isSameFile(path, output)) {
            throw new IOException("is also the output; write to another file");
        }
    }

    private static String label(String file) {
        return file.equals(Arguments.STDIN) ? "standard input" : file;
    }

    private void fail(int code, String message) {
        report(message);
        exitCode = code;
    }

    // A file's name may hold a line end or an escape.
    private void report(String message) {
        StringBuilder line = new StringBuilder("logdye: ");
        for (int i = 0; i < message.length(); i++) {
            char c = message.charAt(i);
            if (Controls.isControl(c)) {
                line.append(Controls.spell(c));
            } else {
                line.append(c);
            }
        }
        stderr.println(line);
    }
}
