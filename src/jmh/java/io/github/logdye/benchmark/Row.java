package io.github.logdye.benchmark;

import static io.github.logdye.benchmark.Configuration.BOOT;
import static io.github.logdye.benchmark.Configuration.PATTERN;
import static io.github.logdye.benchmark.Configuration.WITH_PAIRS;
import static io.github.logdye.benchmark.Configuration.colored;
import static io.github.logdye.benchmark.Configuration.fitted;
import static io.github.logdye.benchmark.Configuration.html;
import static io.github.logdye.benchmark.Configuration.logback;
import static io.github.logdye.benchmark.Configuration.logbackHtml;
import static io.github.logdye.benchmark.Configuration.logbackReplacingSecrets;
import static io.github.logdye.benchmark.Configuration.plain;
import static io.github.logdye.benchmark.Row.Measure.CALLING;
import static io.github.logdye.benchmark.Row.Measure.CALLING_BELOW_LEVEL;
import static io.github.logdye.benchmark.Row.Measure.ENCODING;
import static io.github.logdye.benchmark.Row.Measure.LAUNCHING;
import static io.github.logdye.benchmark.Workload.LOG;
import static io.github.logdye.benchmark.Workload.SECRETS;
import static io.github.logdye.benchmark.Workload.TRACES;

/** The rows of the report, in order. Each compares a configuration of Logdye's with a peer's. */
@SuppressWarnings("ImmutableEnumChecker") // A Configuration is a record of strings.
public enum Row {
    PLAIN("Plain text", ENCODING, LOG, plain(PATTERN), logback(PATTERN)),
    NON_ASCII("Non-ASCII text", ENCODING, Workload.NON_ASCII, plain(PATTERN), logback(PATTERN)),
    PAIRS("With `%kvp %mdc`", ENCODING, Workload.PAIRS, plain(WITH_PAIRS), logback(WITH_PAIRS)),
    SPRING(
            "Spring Boot's pattern",
            ENCODING,
            LOG,
            plain(BOOT).withBootsWords(),
            logback(BOOT).withBootsWords()),
    TRACE("A 146-frame trace", ENCODING, TRACES, plain(PATTERN), logback(PATTERN)),
    COLOR_WORDS("Colour words", ENCODING, LOG, colored(Configuration.COLOR_WORDS, "none"), colorWords()),
    LOG4J("The same, against Log4j 2", ENCODING, LOG, colored(Configuration.COLOR_WORDS, "none"), colorWords()),
    DEFAULT_THEME("Default theme", ENCODING, LOG, colored(PATTERN, "default"), colorWords()),
    HTML("HTML, against `HTMLLayout`", ENCODING, LOG, html(), logbackHtml()),
    FITTED("Fitted console", ENCODING, LOG, fitted(), colorWords()),
    FOLDED_TRACE("Fitted, with that trace", ENCODING, TRACES, fitted(), colorWords()),
    CALL("`logger.info` to a file", CALLING, LOG, plain(PATTERN), logback(PATTERN)),
    MASK("Masked, against unmasked", CALLING, SECRETS, plain(PATTERN).masked(), plain(PATTERN)),
    MASK_REPLACE("Masked, against `%replace`", CALLING, SECRETS, plain(PATTERN).masked(), logbackReplacingSecrets()),
    MASK_OFF_LEVEL(
            "Masked, below the level", CALLING_BELOW_LEVEL, LOG, plain(PATTERN).masked(), logback(PATTERN)),
    START("Start-up", LAUNCHING, LOG, plain(PATTERN), logback(PATTERN)),
    COLOR_START("Start-up with colour", LAUNCHING, LOG, colored(PATTERN, "default"), logback(PATTERN));

    enum Measure {
        /** From an event, its message formatted already, to its bytes. */
        ENCODING,
        /** A whole {@code logger.info} to a file. */
        CALLING,
        CALLING_BELOW_LEVEL,
        /** From launching a JVM to reading its first line. */
        LAUNCHING
    }

    final String title;
    final Measure measure;
    final Workload workload;
    final Configuration ours;
    final Configuration peer;

    Row(String title, Measure measure, Workload workload, Configuration ours, Configuration peer) {
        this.title = title;
        this.measure = measure;
        this.workload = workload;
        this.ours = ours;
        this.peer = peer;
    }

    private static Configuration colorWords() {
        return logback(Configuration.COLOR_WORDS);
    }
}
