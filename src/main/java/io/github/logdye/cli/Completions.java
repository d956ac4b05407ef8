package io.github.logdye.cli;

import java.util.Iterator;
import java.util.List;

/** The values that a shell offers for an option. picocli takes each list as a class. */
abstract class Completions implements Iterable<String> {
    private final List<String> values;

    private Completions(String... values) {
        this.values = List.of(values);
    }

    @Override
    public Iterator<String> iterator() {
        return values.iterator();
    }

    static final class OfLevel extends Completions {
        OfLevel() {
            super("trace", "debug", "info", "warn", "error");
        }
    }

    static final class OfTraces extends Completions {
        OfTraces() {
            super("auto", "full", "compact");
        }
    }

    static final class OfTheme extends Completions {
        OfTheme() {
            super("default", "dark", "light", "mono", "badges", "icons", "none");
        }
    }

    static final class OfFit extends Completions {
        OfFit() {
            super("auto", "always", "never");
        }
    }
}
