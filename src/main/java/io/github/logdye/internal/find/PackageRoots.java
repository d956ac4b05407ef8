package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.skipWord;

/** The words with which packages and settings start. They tell {@code java.io} from {@code sentry.io}. */
final class PackageRoots {
    private static final WordSet PACKAGES =
            new WordSet("java javax jakarta jdk sun com org net io ch de edu kotlin kotlinx scala groovy android akka"
                    + " okhttp3 reactor feign");
    private static final WordSet SETTINGS =
            new WordSet("spring logging management hibernate quarkus micronaut application config env this");

    private PackageRoots() {}

    static boolean startsPackage(char[] text, int start) {
        return PACKAGES.contains(text, start, skipWord(text, start));
    }

    static boolean startsSetting(char[] text, int start) {
        return SETTINGS.contains(text, start, skipWord(text, start));
    }
}
