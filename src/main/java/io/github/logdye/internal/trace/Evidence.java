package io.github.logdye.internal.trace;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * What a running JVM reveals about where its application is.
 *
 * @param mainClasses the main class and Spring Boot's application class, unless they only launch something else
 * @param packages theirs, widened to their owners'
 */
record Evidence(List<String> mainClasses, List<String> packages, ClassFolders folders) {
    static final Evidence NONE = new Evidence(List.of(), List.of(), new ClassFolders(List.of()));

    static Evidence ofThisJvm(String applicationClass) {
        try {
            return of(List.of(mainClass(), applicationClass), ClassFolders.ofThisJvm());
        } catch (RuntimeException deniedOrBrokenLoader) {
            return of(List.of(applicationClass), NONE.folders);
        }
    }

    static Evidence of(List<String> candidates, ClassFolders folders) {
        List<String> mainClasses = new ArrayList<>();
        List<String> packages = new ArrayList<>();
        for (String name : candidates) {
            if (name.indexOf('.') > 0 && !KnownLibraries.isLauncher(name)) {
                // An application in org.springframework.samples does not own the rest of org.springframework.
                boolean amongLibraries = KnownLibraries.nameOf(name) != null;
                mainClasses.add(name);
                packages.add(amongLibraries ? PackageNames.packageOf(name) : PackageNames.ownerOf(name));
            }
        }
        return new Evidence(List.copyOf(mainClasses), List.copyOf(packages), folders);
    }

    private static String mainClass() {
        String command = System.getProperty("sun.java.command", "");
        String classPath = System.getProperty("java.class.path", "");
        if (!classPath.isEmpty() && (command + " ").startsWith(classPath + " ") && classPath.endsWith("ar")) {
            return mainClassOfJar(classPath);
        }
        int space = command.indexOf(' ');
        String name = space < 0 ? command : command.substring(0, space);
        return name.substring(name.indexOf('/') + 1);
    }

    private static String mainClassOfJar(String path) {
        try (JarFile jar = new JarFile(path, false)) {
            Manifest manifest = jar.getManifest();
            Attributes attributes = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String behindLauncher = attributes.getValue("Start-Class");
            String name = behindLauncher != null ? behindLauncher : attributes.getValue(Attributes.Name.MAIN_CLASS);
            return name == null ? "" : name;
        } catch (IOException unreadable) {
            return "";
        }
    }

    boolean showsApp(String className) {
        return PackageNames.isIn(className, packages) || folders.folderOf(className) != null;
    }

    /** Tells whether the application is known to be elsewhere, and the class comes from a jar of another owner. */
    boolean showsLibrary(String className) {
        String owner = PackageNames.ownerOf(className);
        boolean knowsApp = !mainClasses.isEmpty() || folders.includeBuildOutput();
        try {
            String jar = knowsApp && !owner.isEmpty() && !folders.holdPackage(owner) ? jarOf(className) : null;
            return jar != null && mainClasses.stream().noneMatch(mainClass -> jar.equals(jarOf(mainClass)));
        } catch (RuntimeException deniedOrStopped) {
            return false;
        }
    }

    /** Returns the jar that a class is loaded from, or null. Tomcat's loader throws once its application has stopped. */
    static @Nullable String jarOf(String className) {
        String path = ClassFolders.pathOf(className);
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        ClassLoader loader = own == null ? ClassLoader.getSystemClassLoader() : own;
        URL file = path == null ? null : loader.getResource(path + ".class");
        String url = file == null ? "" : file.toString();
        return url.startsWith("jar:") ? url.substring(0, url.lastIndexOf("!/") + 1) : null;
    }
}
