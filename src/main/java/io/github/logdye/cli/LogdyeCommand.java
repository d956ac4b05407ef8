package io.github.logdye.cli;

import io.github.logdye.cli.view.Output;
import io.github.logdye.internal.Spelling;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.ResourceBundle;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, and runs the subcommand that they name. The text of the help is in help.properties. */
@Command(name = "logdye", synopsisSubcommandLabel = "COMMAND")
final class LogdyeCommand {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;
    private static final List<String> COMMANDS = List.of("view", "html", "strip", "completion");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean asksForHelp;

    @Option(names = "--version", versionHelp = true, scope = ScopeType.INHERIT)
    boolean asksForVersion;

    private final Streams streams;
    private final CommandLine commandLine = new CommandLine(this);

    private LogdyeCommand(Streams streams) {
        this.streams = streams;
    }

    /** Returns the exit code. */
    static int run(Streams streams, String... args) {
        LogdyeCommand logdye = new LogdyeCommand(streams);
        try {
            return logdye.execute(commandFirst(args));
        } catch (Output.WriteFailure failure) {
            if (failure.isClosedPipe()) {
                return logdye.exitCode();
            }
            streams.warn("cannot write the output: " + failure.getMessage());
            return FAILED;
        }
    }

    /** Options may stand before the command too. */
    private static List<String> commandFirst(String... args) {
        List<String> words = new ArrayList<>(List.of(args));
        if (!words.isEmpty() && words.get(0).startsWith("-")) {
            words.stream()
                    .filter(COMMANDS::contains)
                    .findFirst()
                    .ifPresent(command -> Collections.rotate(words.subList(0, words.indexOf(command) + 1), 1));
        }
        return words;
    }

    private int execute(List<String> args) {
        addSubcommands(args.isEmpty() ? "" : args.get(0));
        StringWriter text = new StringWriter();
        commandLine
                .setOut(new PrintWriter(text))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setAllowOptionsAsOptionParameters(true)
                .setAllowSubcommandsAsOptionParameters(true);
        OptionValues.registerWith(commandLine);
        try {
            int exitCode = dispatch(commandLine.parseArgs(args.toArray(String[]::new)));
            Output out = new Output(streams.out(), StandardCharsets.UTF_8);
            out.write(text.toString());
            out.flush();
            return exitCode;
        } catch (ParameterException mistake) {
            streams.warn(explained(mistake) + "; see "
                    + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            return MISUSED;
        }
    }

    /** Each takes time to set up, so the others are left out when one is to read logs. */
    private void addSubcommands(String first) {
        boolean needsAll = first.equals("completion") || !COMMANDS.contains(first);
        if (needsAll || first.equals("view")) {
            commandLine.addSubcommand(new ViewCommand(streams));
        }
        if (needsAll || first.equals("html")) {
            commandLine.addSubcommand(new HtmlCommand(streams));
        }
        if (needsAll || first.equals("strip")) {
            commandLine.addSubcommand(new StripCommand(streams));
        }
        if (needsAll) {
            commandLine.addSubcommand(new CompletionCommand(commandLine));
        }
    }

    private int dispatch(CommandLine.ParseResult parsed) {
        CommandLine chosen =
                parsed.asCommandLineList().get(parsed.asCommandLineList().size() - 1);
        if (asksForHelp) {
            commandLine.getOut().print(usage(chosen));
        } else if (asksForVersion) {
            String version = Main.class.getPackage().getImplementationVersion();
            commandLine.getOut().println("logdye " + Objects.requireNonNullElse(version, "(not packaged)"));
        } else if (chosen.getCommand() instanceof Runnable subcommand) {
            subcommand.run();
        } else {
            streams.err().print(usage(chosen));
            return MISUSED;
        }
        return exitCode();
    }

    private int exitCode() {
        return streams.problems().hasFailed() ? FAILED : 0;
    }

    private String usage(CommandLine chosen) {
        commandLine.setResourceBundle(ResourceBundle.getBundle("io.github.logdye.cli.help"));
        chosen.getCommandSpec().usageMessage().abbreviateSynopsis(true).sortOptions(false);
        return chosen.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private static String explained(ParameterException mistake) {
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (!word.startsWith("-")) {
                return "unknown command " + Spelling.quote(word) + ": use view, html or strip";
            }
            String meant = Spelling.likely(
                    word.split("=", -1)[0],
                    mistake.getCommandLine().getCommandSpec().optionsMap().keySet());
            return "unknown option " + Spelling.quote(word) + (meant == null ? "" : ": did you mean " + meant + "?");
        }
        return String.valueOf(mistake.getMessage())
                .replaceFirst("^Invalid value for option '(.*?)'(?: \\(.*?\\))?: ", "$1 ")
                .replaceFirst("^Missing required parameter for option '(.*?)' \\((.*)\\)", "$1 takes $2");
    }
}
