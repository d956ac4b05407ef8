package io.github.logdye.logback.internal.settings;

import io.github.logdye.Theme;
import io.github.logdye.highlight.Highlighter;
import io.github.logdye.internal.NamedClass;
import io.github.logdye.internal.Quotes;
import io.github.logdye.internal.Spelling;
import io.github.logdye.internal.Words;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.logback.internal.settings.GivenSettings.GivenRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The settings {@code highlight}, {@code rule} and {@code highlighter}. Immutable. */
public final class Highlighting {
    /**
     * A rule, or a highlighter of the user's.
     *
     * @param name names it in a status message
     * @param ruleDye the style of a rule's ranges; null for a highlighter, whose ranges bring their own
     */
    public record Custom(
            String name, Highlighter highlighter, @Nullable String ruleDye) {}

    private final Set<String> roles = new HashSet<>();
    private final List<Custom> custom = new ArrayList<>();

    Highlighting(GivenSettings given, Warnings warnings) {
        for (GivenRule rule : given.rules) {
            addRule(rule, warnings);
        }
        String list = Objects.requireNonNullElse(given.text(Setting.HIGHLIGHT), "");
        boolean understood = false;
        for (String word : Words.split(list)) {
            try {
                addListed(word);
                understood = true;
            } catch (IllegalArgumentException e) {
                warnings.about("highlight", list).accept(e.getMessage());
            }
        }
        if (!understood) {
            roles.addAll(Roles.IN_MESSAGES);
        }
        for (Highlighter highlighter : given.highlighters) {
            add(highlighter);
        }
    }

    /** Returns the message roles that are on. */
    public Set<String> roles() {
        return Collections.unmodifiableSet(roles);
    }

    public List<Custom> custom() {
        return Collections.unmodifiableList(custom);
    }

    private void addListed(String word) {
        String role = Roles.normal(word);
        if (role.equals("default")) {
            roles.addAll(Roles.IN_MESSAGES);
        } else if (Roles.IN_MESSAGES.contains(role)) {
            roles.add(role);
        } else if (!role.equals("none")) {
            Class<?> type = NamedClass.find(word);
            if (type == null) {
                throw new IllegalArgumentException(Spelling.quote(word)
                        + " is unknown. List default, none, a Highlighter class, or any of "
                        + String.join(", ", Roles.IN_MESSAGES) + ".");
            }
            add(NamedClass.create(type, Highlighter.class, "Highlighter"));
        }
    }

    private void add(Highlighter highlighter) {
        custom.add(new Custom("The highlighter " + highlighter.getClass().getName(), highlighter, null));
    }

    private void addRule(GivenRule rule, Warnings all) {
        String match = rule.match();
        String dye = rule.dye();
        String subject = match != null ? match : Objects.requireNonNullElse(rule.word(), "");
        Warnings warnings = all.about("rule", subject);
        if (subject.isEmpty() || dye == null || (match != null && rule.word() != null)) {
            warnings.accept("It needs a <dye> and either <match> or <word>, as child elements and not attributes.");
            return;
        }
        try {
            Highlighter highlighter = match != null ? RuleHighlighter.ofRegex(match) : RuleHighlighter.ofWord(subject);
            custom.add(new Custom("The rule " + Spelling.quote(subject), highlighter, Quotes.remove(dye)));
        } catch (PatternSyntaxException e) {
            warnings.accept(
                    "It is not a regex (" + e.getDescription() + "): correct it, or use <word> for plain text.");
        }
    }

    /** Warns of each rule whose dye names something that the theme lacks. */
    public void checkRules(Theme theme, Warnings warnings) {
        for (Custom rule : custom) {
            try {
                theme.resolve(Objects.requireNonNullElse(rule.ruleDye(), ""));
            } catch (IllegalArgumentException e) {
                warnings.accept(rule.name() + " has a bad dye. " + e.getMessage());
            }
        }
    }
}
