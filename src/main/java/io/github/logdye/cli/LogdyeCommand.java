package io.github.logdye.cli;

import io.github.logdye.cli.view.Output;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.terminal.Choices;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the subcommand that the arguments name. */
final class LogdyeCommand {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private LogdyeCommand() {}

    /** Returns the exit code. */
    static int run(Streams streams, String... args) {
        List<String> words = new ArrayList<>(List.of(args));
        Subcommand subcommand = takeSubcommand(words);
        try {
            if (subcommand == null && !words.isEmpty() && !words.get(0).startsWith("-")) {
                throw new Arguments.Misuse(
                        "unknown command " + Spelling.quote(words.get(0)) + ": use view, html or strip");
            }
            if (!run(subcommand, new Arguments(Subcommand.optionsOf(subcommand), words), streams)) {
                streams.err().print(Help.of(null));
                return MISUSED;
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

    /** Returns false if the arguments ask for nothing. */
    private static boolean run(@Nullable Subcommand subcommand, Arguments arguments, Streams streams) {
        if (arguments.has("help")) {
            print(Help.of(subcommand), streams);
        } else if (arguments.has("version")) {
            String version = Main.class.getPackage().getImplementationVersion();
            print("logdye " + Objects.requireNonNullElse(version, "(not packaged)") + System.lineSeparator(), streams);
        } else if (subcommand == null) {
            return false;
        } else {
            switch (subcommand) {
                case VIEW -> new ViewCommand(arguments, streams).run();
                case HTML -> new HtmlCommand(arguments, streams).run();
                case STRIP -> Stripper.strip(arguments, streams);
                case COMPLETION -> print(Completion.script(), streams);
            }
        }
        return true;
    }

    private static void print(String text, Streams streams) {
        Output out = new Output(streams.out(), StandardCharsets.UTF_8);
        out.write(text);
        out.flush();
    }
}
