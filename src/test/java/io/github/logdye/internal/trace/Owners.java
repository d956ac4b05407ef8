package io.github.logdye.internal.trace;

import java.io.File;
import java.util.List;

/** Ownership for a JVM other than the tests' own. */
public final class Owners {
    private Owners() {}

    public static Ownership withClassesIn(File folder) {
        return new Ownership(List.of(), Evidence.of(List.of(), new ClassFolders(List.of(folder))));
    }
}
