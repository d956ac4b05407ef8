package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a log collector put before each line of a program's output: the name of its source, a time stamp, or both.
 *
 * <pre>
 * shop-1  | …                                  docker compose logs
 * [pod/shop-7d9c/shop] …                       kubectl logs --prefix
 * shop-7d9c shop …                             stern, which may put the namespace first
 * 2026-12-21T09:58:16.308975062Z …             any of those, with --timestamps
 * 2026-12-21T09:58:16.308975062Z stdout F …    a Kubernetes node's log file
 * Dec 21 09:58:16 host java[1726]: …           journalctl and syslog
 * build⇥Run tests⇥2026-12-21T09:58:16.3089750Z …   gh run view
 * INFO   | jvm 1    | 2026/12/21 09:58:16 | …  Java Service Wrapper
 * </pre>
 *
 * @param source the part that is the same on all lines of one program, which may be empty
 * @param stamp the collector's time, which may be empty
 * @param isCertain whether it could not as well be the first cell of a table's row, or prose
 */
record LinePrefix(int end, String source, String stamp, boolean isCertain) {
    static final LinePrefix NONE = new LinePrefix(0, "", "", true);

    private static final int LONGEST = 256;
    private static final String ISO = "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d";
    private static final String ZONE = "(?:Z|[+-]\\d\\d:?\\d\\d)";
    private static final String STAMP = "(?<stamp>" + ISO + "\\.(?:\\d{9}" + ZONE + "|\\d{7}Z))(?: |$)";

    private static final Pattern STAMPED = Pattern.compile("(?<source>)" + STAMP);
    private static final Pattern NODE =
            Pattern.compile("(?<stamp>" + ISO + "[.\\d]*+" + ZONE + ") (?<source>stdout|stderr) [FP] ");
    private static final Pattern JOURNAL = Pattern.compile("(?<stamp>(?:[A-Z][a-z]{2} [ \\d]\\d \\d\\d:\\d\\d:\\d\\d|"
            + ISO + ")(?:\\.\\d++)?" + ZONE + "?) (?<source>(?![A-Z]+ )\\S++ [^\\s\\[]++\\[\\d++]):(?: |$)");
    private static final Pattern GITHUB = Pattern.compile("(?<source>[^\t]++)\t[^\t]++\t\ufeff?" + STAMP);
    private static final Pattern WRAPPER =
            Pattern.compile("[A-Z]++ *+\\| (?<source>jvm \\d++) *+\\| (?<stamp>[\\d/]{10} [\\d:.]++) \\|(?: |$)");
    private static final Pattern KUBECTL = Pattern.compile("(?<source>\\[pod/\\S+]) (?:" + STAMP + ")?");
    private static final Pattern COMPOSE =
            Pattern.compile("(?<source>[A-Za-z_][\\w.$-]*+) ++\\|(?: |$)(?:" + STAMP + ")?");
    private static final Pattern REPLICA = Pattern.compile(".+[-_]\\d+");

    private static final String NAME = "[a-z][a-z\\d.-]*+";
    private static final String POD_AND_CONTAINER = "(?=[a-z\\d.]++-)" + NAME + " " + NAME;
    private static final List<Pattern> STERNS = List.of(
            Pattern.compile("(?<source>" + POD_AND_CONTAINER + ")(?: |$)(?:" + STAMP + ")?"),
            Pattern.compile("(?<source>" + NAME + " " + POD_AND_CONTAINER + ")(?: |$)(?:" + STAMP + ")?"));

    /** Reads any prefix but stern's. Most lines have none, so a regex is tried only where a sign of its form is there. */
    static LinePrefix of(String line) {
        int space = line.indexOf(' ');
        LinePrefix prefix = null;
        if (line.indexOf('|') > 0) {
            prefix = match(WRAPPER, line, true);
            prefix = prefix == null ? compose(line) : prefix;
        }
        if (prefix == null && line.startsWith("[pod/")) {
            prefix = match(KUBECTL, line, true);
        }
        if (prefix == null && line.startsWith(" std", space)) {
            prefix = match(NODE, line, true);
        }
        if (prefix == null && line.contains("]:")) {
            prefix = match(JOURNAL, line, true);
        }
        if (prefix == null && line.indexOf('\t') > 0) {
            prefix = match(GITHUB, line, true);
        }
        if (prefix == null && (space < 0 || space > "2026-12-21T09:58:16.3089750".length())) {
            prefix = match(STAMPED, line, true);
        }
        return prefix == null ? NONE : prefix;
    }

    /** Returns the ways in which the line could start with stern's names. Prose could too. */
    static List<LinePrefix> sterns(String line) {
        if (line.isEmpty() || line.charAt(0) < 'a' || line.charAt(0) > 'z') {
            return List.of();
        }
        return STERNS.stream()
                .map(form -> match(form, line, false))
                .filter(Objects::nonNull)
                .toList();
    }

    private static @Nullable LinePrefix compose(String line) {
        LinePrefix prefix = match(COMPOSE, line, false);
        return prefix == null || Severity.named(prefix.source) != null
                ? null
                : new LinePrefix(
                        prefix.end,
                        prefix.source,
                        prefix.stamp,
                        REPLICA.matcher(prefix.source).matches());
    }

    private static @Nullable LinePrefix match(Pattern form, String line, boolean isCertain) {
        Matcher prefix = form.matcher(line).region(0, Math.min(line.length(), LONGEST));
        return prefix.lookingAt()
                ? new LinePrefix(
                        prefix.end(),
                        prefix.group("source"),
                        Objects.requireNonNullElse(prefix.group("stamp"), ""),
                        isCertain)
                : null;
    }
}
