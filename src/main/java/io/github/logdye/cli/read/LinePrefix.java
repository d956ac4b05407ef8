package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    private static final String STERN_END = ")(?: |$)(?:" + STAMP + ")?";
    private static final Pattern STERN = Pattern.compile("(?<source>" + POD_AND_CONTAINER + STERN_END);
    private static final Pattern STERN_WITH_NAMESPACE =
            Pattern.compile("(?<source>" + NAME + " " + POD_AND_CONTAINER + STERN_END);

    /** Reads any prefix but stern's. Most lines have none, so a regex is tried only where a sign of its form is there. */
    static LinePrefix of(String line) {
        int space = line.indexOf(' ');
        return (line.indexOf('|') > 0 ? behindBar(line) : NONE)
                .or(line.startsWith("[pod/"), KUBECTL, line)
                .or(line.startsWith(" std", space), NODE, line)
                .or(line.contains("]:"), JOURNAL, line)
                .or(line.indexOf('\t') > 0, GITHUB, line)
                .or(space < 0 || space > "2026-12-21T09:58:16.3089750".length(), STAMPED, line);
    }

    /** Returns the ways in which the line could start with stern's names. Prose could too. */
    static List<LinePrefix> sterns(String line) {
        if (line.isEmpty() || line.charAt(0) < 'a' || line.charAt(0) > 'z') {
            return List.of();
        }
        return List.of(NONE.or(true, STERN, line), NONE.or(true, STERN_WITH_NAMESPACE, line));
    }

    private static LinePrefix behindBar(String line) {
        LinePrefix wrapper = NONE.or(true, WRAPPER, line);
        LinePrefix named = NONE.or(wrapper.end == 0, COMPOSE, line);
        boolean isReplica = named.end > 0 && REPLICA.matcher(named.source).matches();
        return named.end == 0 || Severity.named(named.source) != null
                ? wrapper
                : new LinePrefix(named.end, named.source, named.stamp, isReplica);
    }

    /** Returns this, unless it is none and the line has a form. */
    private LinePrefix or(boolean hasSign, Pattern form, String line) {
        Matcher found = end == 0 && hasSign ? form.matcher(line).region(0, Math.min(line.length(), LONGEST)) : null;
        if (found == null || !found.lookingAt()) {
            return this;
        }
        return new LinePrefix(
                found.end(), found.group("source"), Objects.requireNonNullElse(found.group("stamp"), ""), true);
    }
}
