package io.github.logdye.cli.view;

import java.util.List;

/** Knows the objects under which JSON formats nest the MDC. The application's own key is what comes after those. */
public final class FieldKeys {
    private static final List<String> MDC_PARENTS = List.of("mdc.", "contextMap.", "logging.googleapis.com/labels.");

    private FieldKeys() {}

    /** Returns a key as the application gave it. */
    public static String own(String key) {
        for (int i = 0; i < MDC_PARENTS.size(); i++) {
            if (key.startsWith(MDC_PARENTS.get(i))) {
                return key.substring(MDC_PARENTS.get(i).length());
            }
        }
        return key;
    }
}
