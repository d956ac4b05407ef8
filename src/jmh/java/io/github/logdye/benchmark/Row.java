package io.github.logdye.benchmark;

import static io.github.logdye.benchmark.Table.COLORED;
import static io.github.logdye.benchmark.Table.OTHER;
import static io.github.logdye.benchmark.Table.PLAIN_TEXT;

import java.util.ArrayList;
import java.util.List;

/** The rows of the report, in order. */
public enum Row {
    PLAIN(PLAIN_TEXT, "Plain", Configuration.PLAIN, Workload.LOG),
    SPARSE(PLAIN_TEXT, "Events 70 s apart", Configuration.PLAIN, Workload.SPARSE),
    NON_ASCII(PLAIN_TEXT, "Non-ASCII text (generated)", Configuration.PLAIN, Workload.NON_ASCII),
    NEW_THREADS(PLAIN_TEXT, "A new thread name for each event", Configuration.PLAIN, Workload.NEW_THREADS),
    PLAIN_PAIRS(PLAIN_TEXT, "With `%kvp` and `%mdc`", Configuration.PLAIN_KEY_VALUES, Workload.LOG),
    PLAIN_BOOT(PLAIN_TEXT, "Spring Boot's default pattern", Configuration.PLAIN_BOOT, Workload.LOG),
    PLAIN_TRACE(PLAIN_TEXT, "A trace of 146 frames (generated)", Configuration.PLAIN, Workload.TRACES),

    COLOR_WORDS(COLORED, "Colour words, `highlight` none", Configuration.COLOR_WORDS, Workload.LOG),
    LOG4J(COLORED, "The same, against Log4j 2", Configuration.COLOR_WORDS, Workload.LOG),
    DEFAULT_THEME(COLORED, "Default theme", Configuration.DEFAULT_THEME, Workload.LOG),
    PAIRS(COLORED, "With `%kvp` and `%mdc`", Configuration.KEY_VALUES, Workload.LOG),
    OBJECTS(COLORED, "Objects as arguments (generated)", Configuration.DEFAULT_THEME, Workload.OBJECTS),
    RULE(COLORED, "One word rule", Configuration.WORD_RULE, Workload.LOG),
    MASK(COLORED, "`%replace` around the message", Configuration.REPLACE, Workload.LOG),
    WIDTH(COLORED, "A width on the message", Configuration.WIDTH, Workload.LOG),
    TWO_LINES(COLORED, "A two-line message", Configuration.TWO_LINES, Workload.LOG),
    COLOR_CODE(COLORED, "A message with a colour code", Configuration.COLOR_CODE, Workload.LOG),
    BOOT(COLORED, "Spring Boot's default pattern, against its `%clr`", Configuration.BOOT, Workload.LOG),
    HTML(COLORED, "HTML, against `HTMLLayout`", Configuration.HTML, Workload.LOG),
    FITTED(COLORED, "The fitted console", Configuration.FITTED, Workload.LOG),
    FOLDED_TRACE(COLORED, "It folds a trace of 146 frames (generated)", Configuration.FITTED, Workload.TRACES),

    CALL(OTHER, "`logger.info` to a file, plain", Configuration.PLAIN, Workload.LOG),
    PIPE_START(OTHER, "JVM start to the first line, in a pipe", Configuration.PLAIN, Workload.LOG),
    COLOR_START(OTHER, "The same with colour, against plain Logback", Configuration.DEFAULT_THEME, Workload.LOG),
    STRIP(OTHER, "`Dye.strip`, against a regex", Configuration.COLOR_WORDS, Workload.LOG),
    APPLY(OTHER, "`Dye.apply`, against Jansi's builder", Configuration.PLAIN, Workload.LOG);

    final Table table;
    final String title;
    final Configuration configuration;
    final Workload workload;

    Row(Table table, String title, Configuration configuration, Workload workload) {
        this.table = table;
        this.title = title;
        this.configuration = configuration;
        this.workload = workload;
    }

    boolean isLaunch() {
        return this == PIPE_START || this == COLOR_START;
    }

    List<Contender> contenders() {
        List<Contender> all = new ArrayList<>(List.of(Contender.values()));
        if (configuration == Configuration.FITTED) {
            all.remove(Contender.RELEASE_0_1);
        }
        return all;
    }
}
