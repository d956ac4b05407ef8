package io.github.logdye.internal.mask;

import io.github.logdye.internal.text.BudgetedText;
import io.github.logdye.internal.text.Decoded;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What to hide: the values of some keys, the matches of some regexes and, with the key {@code secrets}, the usual keys
 * and what is known by its shape. Immutable. Every search takes time linear in the text, and none throws.
 */
public final class Mask {
    /** Stands for a secret. */
    public static final String HIDDEN = "***";

    /** Stands for a whole text that could not be searched. */
    public static final String WITHHELD = "[withheld]";

    /** The key that stands for the usual keys and shapes. */
    public static final String SECRETS_KEY = "secrets";

    public static final Mask NONE = of(List.of(), List.of());
    public static final Mask SECRETS = of(List.of(SECRETS_KEY), List.of());

    /** For when it is not known what to hide: every text is withheld. */
    public static final Mask EVERYTHING = new Mask(List.of("everything"), List.of(), true, cause -> {});

    /** As in a URL within a URL. */
    private static final int DEEPEST_QUOTING = 2;

    private final List<String> keys;
    private final List<Pattern> regexes;
    private final SecretNames names;
    private final boolean findsShapes;
    private final boolean withholdsAll;
    private final Consumer<String> failures;

    private Mask(List<String> keys, List<Pattern> regexes, boolean withholdsAll, Consumer<String> failures) {
        this.withholdsAll = withholdsAll;
        this.failures = failures;
        this.keys = keys;
        this.regexes = regexes;
        this.findsShapes = keys.stream().anyMatch(SECRETS_KEY::equalsIgnoreCase);
        this.names = new SecretNames(keys, findsShapes);
    }

    /**
     * Makes a mask.
     *
     * @param keys each a key, or a list of them with commas or white space between
     * @param regexes each hides the whole of every match
     */
    public static Mask of(Collection<String> keys, Collection<Pattern> regexes) {
        Set<String> single = new LinkedHashSet<>(List.of(String.join(",", keys).split("[,;\\s]+", -1)));
        single.remove("");
        return new Mask(List.copyOf(single), List.copyOf(regexes), false, cause -> {});
    }

    /** Returns this mask with a listener, which is told why a text was withheld. */
    public Mask reportingTo(Consumer<String> listener) {
        return new Mask(keys, regexes, withholdsAll, listener);
    }

    public boolean isEmpty() {
        return keys.isEmpty() && regexes.isEmpty();
    }

    /** Tells whether the whole value of a key-value, MDC entry or field of this name is secret. */
    public boolean isSecretName(String name) {
        return names.endsAt(name, name.length());
    }

    /** Tells whether the part of a template before an argument ends in a sign, and a secret name comes before that. */
    public boolean assignsSecret(String text, int start, int end) {
        int nameEnd = start + Ascii.skipBack(" =:\"'", text.substring(start, end), end - start);
        return nameEnd < end && names.endsAt(text, nameEnd);
    }

    /**
     * Tells whether the part of a template before an argument ends by naming a secret. In "with password {}", the template
     * tells what no reader of the text could be sure of.
     */
    public boolean announcesSecret(String text, int start, int end) {
        int nameEnd = start + Ascii.skipBack(" [(<#", text.substring(start, end), end - start);
        nameEnd -= text.startsWith(" is", nameEnd - " is".length()) ? " is".length() : 0;
        return nameEnd > start && nameEnd < end && names.endsAt(text, nameEnd);
    }

    /** Returns the text with each secret replaced, or the same object if it holds none. */
    public String apply(String text) {
        return Secret.replaceAll(text, find(text));
    }

    /** The same for styled text, which keeps its styles. */
    public StyledText apply(StyledText text) {
        return Secret.replaceAll(text, find(text.toString()));
    }

    /** Masks the text of a named value: all of it if the name is secret, unless it says that there is none. */
    public StyledText applyToValue(String name, StyledText value) {
        Secret whole = new Secret(0, value.toString().length());
        return isSecretName(name) && !List.of("", "null", "true", "false").contains(value.toString())
                ? Secret.replaceAll(value, List.of(whole))
                : apply(value);
    }

    /** Returns the secrets in order, none touching another. If a regex runs away, the whole text is one, withheld. */
    public List<Secret> find(String text) {
        try {
            List<Secret> found = withholdsAll ? withheld(text) : search(text, DEEPEST_QUOTING);
            return found.size() < 2 ? found : merged(found);
        } catch (RuntimeException | StackOverflowError e) {
            failures.accept("a regex backtracks or recurses too much. The mask is: " + this);
            return withheld(text);
        }
    }

    private static List<Secret> withheld(String text) {
        return List.of(new Secret(0, text.length(), WITHHELD));
    }

    private List<Secret> search(String text, int unquotings) {
        SecretScanner scanner = new SecretScanner(text, names, findsShapes);
        List<Secret> scanned = scanner.scan();
        if (scanned.isEmpty() && regexes.isEmpty() && !scanner.sawCodes()) {
            return scanned;
        }
        List<Secret> found = new ArrayList<>();
        if (Escapes.next(text, 0) >= 0) {
            // Colour codes can split a name or a value, and their brackets would be taken for the text's own.
            Readings.splitAtEscapes(text).forEach(part -> search(part, unquotings, found));
            return found;
        }
        found.addAll(scanned);
        for (Pattern regex : regexes) {
            for (Matcher matcher = regex.matcher(new BudgetedText(text)); matcher.find(); ) {
                if (matcher.end() > matcher.start()) {
                    found.add(new Secret(matcher.start(), matcher.end()));
                }
            }
        }
        if (scanner.sawCodes() && unquotings > 0) {
            search(Readings.unquoted(text), unquotings - 1, found);
        }
        return found;
    }

    private void search(Decoded reading, int unquotings, List<Secret> found) {
        for (Secret secret : search(reading.text(), unquotings)) {
            found.add(new Secret(reading.sourceStart(secret.start()), reading.sourceEnd(secret.end())));
        }
    }

    private static List<Secret> merged(List<Secret> found) {
        found.sort(Comparator.comparingInt(Secret::start));
        List<Secret> merged = new ArrayList<>();
        Secret open = found.get(0);
        for (Secret next : found) {
            if (next.start() > open.end()) {
                merged.add(open);
                open = next;
            } else if (next.end() > open.end()) {
                open = new Secret(open.start(), next.end());
            }
        }
        merged.add(open);
        return merged;
    }

    /** Lists the keys and the regexes, as in {@code secrets, iban, /\d{9}/}. */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>(keys);
        regexes.forEach(regex -> parts.add("/" + regex + "/"));
        return parts.isEmpty() ? "nothing" : String.join(", ", parts);
    }
}
