package io.github.logdye.cli;

import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints the script that completes the arguments in bash and zsh. */
@Command(name = "completion")
record CompletionCommand(CommandLine logdye) implements Runnable {
    private static final Map<String, List<String>> VALUES = Map.of(
            "--level", List.of("trace", "debug", "info", "warn", "error"),
            "--stack-traces", List.of("auto", "full", "compact"),
            "--theme", List.of("default", "dark", "light", "mono", "badges", "icons", "none"),
            "--fit", List.of("auto", "always", "never"),
            "--mask", List.of("secrets"));

    @Override
    public void run() {
        for (CommandLine subcommand : logdye.getSubcommands().values()) {
            CommandSpec spec = subcommand.getCommandSpec();
            for (OptionSpec option : List.copyOf(spec.options())) {
                List<String> values = VALUES.get(option.longestName());
                if (values != null) {
                    spec.remove(option)
                            .addOption(option.toBuilder()
                                    .completionCandidates(values)
                                    .build());
                }
            }
        }
        logdye.getOut().print(AutoComplete.bash("logdye", logdye));
    }
}
