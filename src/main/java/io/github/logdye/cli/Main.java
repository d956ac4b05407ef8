package io.github.logdye.cli;

import io.github.logdye.cli.view.Output;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.terminal.Choices;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entry point of the command {@code logdye}, which runs the subcommand that the arguments name. */
public final class Main {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private Main() {}

    /** Runs a subcommand, and exits. */
    public static void main(String[] args) {
        // System.out would hide a failed write, and with it a closed pipe or a full disk.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        System.exit(run(new Streams(new FileInputStream(FileDescriptor.in), out, System.err), args));
    }

    /** Returns the exit code. */
    static int run(Streams streams, String... args) {
        List<String> words = new ArrayList<>(List.of(args));
        Subcommand subcommand = takeSubcommand(words);
        try {
            if (subcommand == null && !words.isEmpty() && !words.get(0).startsWith("-")) {
                throw new Arguments.Misuse(
                        "unknown command " + Spelling.quote(words.get(0)) + ": use view, html or strip");
            }
            Arguments arguments = new Arguments(Subcommand.optionsOf(subcommand), words);
            if (arguments.has("help")) {
                print(Help.of(subcommand), streams);
            } else if (arguments.has("version")) {
                String version = Objects.requireNonNullElse(
                        Main.class.getPackage().getImplementationVersion(), "(not packaged)");
                print("logdye " + version + System.lineSeparator(), streams);
            } else if (subcommand == null) {
                streams.err().print(Help.of(null));
                return MISUSED;
            } else {
                switch (subcommand) {
                    case VIEW -> ViewCommand.run(arguments, streams);
                    case HTML -> new HtmlCommand(streams).run(arguments);
                    case STRIP -> Stripper.strip(arguments, streams);
                    case COMPLETION -> print(Completion.script(), streams);
                }
            }
        } catch (Arguments.Misuse mistake) {
            String name = subcommand == null ? "" : Choices.spelling(subcommand) + " ";
            streams.warn(mistake.getMessage() + "; see logdye " + name + "--help");
            return MISUSED;
        } catch (Output.WriteFailure failure) {
            if (!failure.isClosedPipe()) {
                streams.warn("cannot write the output: " + failure.getMessage());
                return FAILED;
            }
        }
        return streams.problems().hasFailed() ? FAILED : 0;
    }

    /** Options may stand before it too. */
    private static @Nullable Subcommand takeSubcommand(List<String> words) {
        for (int i = 0; i < words.size() && (i == 0 || words.get(0).startsWith("-")); i++) {
            if (Subcommand.named(words.get(i)) != null) {
                return Subcommand.named(words.remove(i));
            }
        }
        return null;
    }

    private static void print(String text, Streams streams) {
        Output out = new Output(streams.out(), StandardCharsets.UTF_8);
        out.write(text);
        out.flush();
    }
}
