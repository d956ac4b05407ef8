package io.github.logdye.cli;

import io.github.logdye.internal.terminal.Choices;
import io.github.logdye.text.StyledText;
import java.util.ResourceBundle;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/** The text of {@code --help}, whose words are in help.properties. */
final class Help {
    private static final int WIDTH = 80;
    private static final int NAME_CELLS = 24;

    private final ResourceBundle words = ResourceBundle.getBundle("io.github.logdye.cli.help");
    private final StringBuilder text = new StringBuilder();

    private Help() {}

    /** Takes null for {@code logdye} alone. */
    static String of(@Nullable Subcommand subcommand) {
        return new Help().write(subcommand).replace("\n", System.lineSeparator());
    }

    private String write(@Nullable Subcommand subcommand) {
        String name = subcommand == null ? "logdye" : Choices.spelling(subcommand);
        boolean readsFiles = subcommand != null && subcommand != Subcommand.COMPLETION;
        text.append("Usage: logdye ")
                .append(subcommand == null ? "COMMAND" : name)
                .append(readsFiles ? " [OPTIONS] [FILE...]" : "");
        text.append('\n').append(words.getString(name + ".summary")).append("\n\n");
        for (Subcommand listed : subcommand == null ? Subcommand.values() : new Subcommand[0]) {
            addRow(Choices.spelling(listed), Choices.spelling(listed), "summary");
        }
        if (readsFiles) {
            addRow("FILE", name, "file");
        }
        for (Option option : Subcommand.optionsOf(subcommand).getOptions()) {
            String letter = option.hasLongOpt() && option.getOpt() != null ? "-" + option.getOpt() + ", " : "";
            String value = option.hasArg() ? " " + option.getArgName() : "";
            addRow(
                    letter + Subcommand.spelling(option) + value,
                    name,
                    option.hasLongOpt() ? option.getLongOpt() : option.getOpt());
        }
        return text + "\n" + words.getString(name + ".examples") + "\n";
    }

    private void addRow(String term, String subcommand, String key) {
        String meaning = words.getString(words.containsKey(subcommand + "." + key) ? subcommand + "." + key : key);
        String rows = StyledText.of(meaning).wrap(WIDTH - NAME_CELLS).toString();
        text.append(StyledText.of("  " + term).padRight(NAME_CELLS))
                .append(rows.indent(NAME_CELLS).stripLeading());
    }
}
