package io.github.logdye.internal.trace;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.Words;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells the application's classes and loggers from those of libraries. The user's list decides if there is one; then
 * comes evidence from the running JVM, and last the list of well-known libraries. Thread-safe.
 */
public final class Ownership {
    private static final int REMEMBERED_CLASSES = 2048;
    private static final int LONGEST_REMEMBERED_NAME = 512;

    /** A generated class has one of these in its name, which starts like that of the application's class. */
    private static final List<String> GENERATED = List.of(
            "CGLIB$$",
            "$$EnhancerBy",
            "$$FastClassBy",
            "$HibernateProxy",
            "$ByteBuddy$",
            "$MockitoMock$",
            "$Definition$",
            "_$$_",
            "_ClientProxy",
            "_Subclass");

    /** A build that copies a library into the application's packages puts one of these before the library's own. */
    private static final List<String> SHADING =
            List.of(".shaded.", ".shade.", ".shadow.", ".relocated.", ".repackaged.", ".thirdparty.", ".vendored.");

    private static volatile String applicationClass = "";

    private final List<String> appPackages;
    private final @Nullable Evidence fixedEvidence;
    private final long startMillis = System.currentTimeMillis();
    private volatile @Nullable Verdicts verdicts;

    private record Verdicts(
            String applicationClass, Evidence evidence, BoundedCache<String, Optional<String>> byClass) {}

    Ownership(List<String> appPackages, @Nullable Evidence fixedEvidence) {
        this.appPackages = List.copyOf(appPackages);
        this.fixedEvidence = fixedEvidence;
    }

    /** Reads a user's list of packages and classes, in which a package may end in a dot and stars. */
    public static List<String> packagesIn(String list) {
        List<String> packages = new ArrayList<>();
        for (String name : Words.split(list)) {
            packages.add(name.replaceFirst("\\.\\**$", ""));
        }
        return List.copyOf(packages);
    }

    /** For the classes of this JVM. The list holds packages and classes, and may be empty. */
    public static Ownership ofThisJvm(List<String> appPackages) {
        return new Ownership(appPackages, null);
    }

    /** For a log that another process wrote. */
    public static Ownership withoutEvidence(List<String> appPackages) {
        return new Ownership(appPackages, Evidence.NONE);
    }

    /** Takes the name of the class that a framework knows to be the application's. It counts from now on. */
    public static void noteApplicationClass(String className) {
        applicationClass = className;
    }

    /** Takes the full name of a class or of a logger. */
    public boolean isApp(String className) {
        return libraryOf(className).isEmpty();
    }

    /** Returns when logging started. An IDE may have rebuilt a class since, while this JVM goes on running the old one. */
    long startMillis() {
        return startMillis;
    }

    /** Returns the folder that a class is loaded from, or null. A jar earlier on the class path may hold another version. */
    @Nullable
    File folderOf(String className) {
        File folder = verdicts().evidence.folders().folderOf(className);
        return folder != null && Evidence.jarOf(className) == null ? folder : null;
    }

    /** Returns what a reader calls a class's library, "" for a generated class, and nothing for the application's. */
    Optional<String> libraryOf(String className) {
        Verdicts known = verdicts();
        Optional<String> verdict = known.byClass.get(className);
        if (verdict == null) {
            verdict = judge(className, known.evidence);
            if (className.length() <= LONGEST_REMEMBERED_NAME) {
                known.byClass.put(className, verdict);
            }
        }
        return verdict;
    }

    private Verdicts verdicts() {
        Verdicts known = verdicts;
        String noted = applicationClass;
        if (known == null || !known.applicationClass.equals(noted)) {
            Evidence evidence = fixedEvidence != null ? fixedEvidence : Evidence.ofThisJvm(noted);
            known = new Verdicts(noted, evidence, new BoundedCache<>(REMEMBERED_CLASSES));
            verdicts = known;
        }
        return known;
    }

    private Optional<String> judge(String name, Evidence evidence) {
        // cats-effect puts an operator before the class, as in "map @ a.B".
        int operator = name.lastIndexOf(" @ ");
        String className = operator < 0 ? name : name.substring(operator + " @ ".length());
        if (isGenerated(className)) {
            return Optional.of("");
        }
        if (appPackages.isEmpty() ? evidence.showsApp(className) : PackageNames.isIn(className, appPackages)) {
            return unlessShaded(className);
        }
        String library = KnownLibraries.nameOf(className);
        if (library != null) {
            return Optional.of(library);
        }
        boolean isApp = appPackages.isEmpty() && !evidence.showsLibrary(className);
        return isApp ? unlessShaded(className) : Optional.of(PackageNames.ownerOf(className));
    }

    private Optional<String> unlessShaded(String className) {
        for (String mark : SHADING) {
            int at = className.indexOf(mark);
            String library = at < 0 ? null : KnownLibraries.nameOf(className.substring(at + mark.length()));
            if (library != null && !listsPackageUnder(className.substring(0, at + mark.length() - 1), className)) {
                return Optional.of(library);
            }
        }
        return Optional.empty();
    }

    private boolean listsPackageUnder(String shaded, String className) {
        return appPackages.stream()
                .anyMatch(listed -> listed.startsWith(shaded) && PackageNames.isIn(className, List.of(listed)));
    }

    private static boolean isGenerated(String className) {
        int digit = className.lastIndexOf('.') + 1 + "$Proxy".length();
        if (className.startsWith("$Proxy", digit - "$Proxy".length())
                && digit < className.length()
                && Character.isDigit(className.charAt(digit))) {
            return true;
        }
        for (String mark : GENERATED) {
            if (className.contains(mark)) {
                return true;
            }
        }
        return false;
    }
}
