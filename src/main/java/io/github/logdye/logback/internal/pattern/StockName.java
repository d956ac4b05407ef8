package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.core.pattern.Converter;

/** Names the converters that we know, in a way that survives the relocation of their packages in a shaded jar. */
public final class StockName {
    private static final String CLASSIC = MessageConverter.class.getPackageName();
    private static final String CORE = Converter.class.getPackageName();
    private static final String OURS = StockName.class.getPackageName().replace(".internal.pattern", "");

    /** A shading tool rewrites this where it moves Spring Boot. It would not rewrite the hash of a case in a switch. */
    private static final String BOOT = "org.springframework.boot.logging.logback";

    private StockName() {}

    /** Returns the simple name of a converter class of Logback's, Spring Boot's or ours, and "" for any other. */
    public static String of(Class<?> type) {
        String home = type.getPackageName();
        boolean isKnown = isLogbacks(type) || home.equals(BOOT) || home.equals(OURS);
        return isKnown ? type.getName().substring(home.length() + 1) : "";
    }

    static boolean isLogbacks(Class<?> type) {
        return type.getPackageName().equals(CLASSIC) || type.getPackageName().equals(CORE) || isLogbacksColor(type);
    }

    static boolean isLogbacksColor(Class<?> type) {
        String home = type.getPackageName();
        return home.endsWith(".color") && (home.equals(CORE + ".color") || home.equals(CLASSIC + ".color"));
    }
}
