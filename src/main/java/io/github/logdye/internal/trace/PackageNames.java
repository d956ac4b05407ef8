package io.github.logdye.internal.trace;

import java.util.List;

/** Takes dotted names apart. */
public final class PackageNames {
    /** Domains that many unrelated owners share, so that the next part names the owner. */
    private static final String SHARED_DOMAINS = " io.github com.github io.gitlab com.gitlab net.sf net.sourceforge ";

    /** As in uk.co.acme and br.com.acme. */
    private static final String UNDER_COUNTRIES = " co com org net gov ac edu ";

    private PackageNames() {}

    static boolean isIn(String className, List<String> packagesOrClasses) {
        for (String prefix : packagesOrClasses) {
            int end = prefix.length();
            if (className.startsWith(prefix)
                    && (className.length() == end || className.charAt(end) == '.' || className.charAt(end) == '$')) {
                return true;
            }
        }
        return false;
    }

    /** Returns the end of a name's first parts, or its length if it has no more. */
    static int endOfParts(String name, int parts) {
        int end = -1;
        for (int i = 0; i < parts; i++) {
            end = name.indexOf('.', end + 1);
            if (end < 0) {
                return name.length();
            }
        }
        return end;
    }

    public static boolean isNamePart(char c) {
        return c == '_' || c == '$' || Character.isLetterOrDigit(c);
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    /** Returns the package that all code of a class's owner is likely under: {@code com.acme} or {@code shop}. */
    static String ownerOf(String className) {
        String name = packageOf(className);
        int first = endOfParts(name, 1);
        int second = endOfParts(name, 2);
        if (first > "com".length()) {
            return name.substring(0, first);
        }
        boolean underCountry =
                first == 2 && first < second && UNDER_COUNTRIES.contains(" " + name.substring(first + 1, second) + " ");
        boolean shared = underCountry || SHARED_DOMAINS.contains(" " + name.substring(0, second) + " ");
        return name.substring(0, shared ? endOfParts(name, 3) : second);
    }
}
