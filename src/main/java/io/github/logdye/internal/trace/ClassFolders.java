package io.github.logdye.internal.trace;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The folders that classes are loaded from. Looking for a file in them is cheaper than asking a class loader, loads no
 * class and keeps no loader alive.
 */
record ClassFolders(List<File> folders) {
    private static final int LONGEST_CLASS_NAME = 1000;

    /** Lists those of the class path, the module path and the calling thread's loaders. */
    static ClassFolders ofThisJvm() {
        List<File> folders = new ArrayList<>();
        addPath(System.getProperty("java.class.path", ""), folders);
        addPath(System.getProperty("jdk.module.path", ""), folders);
        for (ClassLoader loader = Thread.currentThread().getContextClassLoader();
                loader != null;
                loader = loader.getParent()) {
            URL[] urls = loader instanceof URLClassLoader listed ? listed.getURLs() : null;
            for (int i = 0; urls != null && i < urls.length; i++) {
                addUrl(urls[i], folders);
            }
        }
        return new ClassFolders(List.copyOf(folders));
    }

    private static void addPath(String path, List<File> folders) {
        for (String entry : path.split(File.pathSeparator, -1)) {
            if (!entry.isEmpty() && !entry.endsWith(".jar")) {
                add(new File(entry), folders);
            }
        }
    }

    private static void addUrl(URL url, List<File> folders) {
        if (url.getProtocol().equals("file") && url.getPath().endsWith("/")) {
            try {
                add(new File(url.toURI()), folders);
            } catch (URISyntaxException | IllegalArgumentException notEscaped) {
                add(new File(url.getPath()), folders);
            }
        }
    }

    private static void add(File folder, List<File> folders) {
        File absolute = folder.getAbsoluteFile();
        if (!folders.contains(absolute) && absolute.isDirectory()) {
            folders.add(absolute);
        }
    }

    /** Returns the first folder that holds a class, or null. */
    @Nullable
    File folderOf(String className) {
        return holderOf(className, ".class");
    }

    boolean holdPackage(String packageName) {
        return holderOf(packageName, "") != null;
    }

    /** Tells whether one of them is where a build tool or an IDE puts a project's classes. */
    boolean includeBuildOutput() {
        for (File folder : folders) {
            String path = folder.getPath().replace(File.separatorChar, '/');
            if (path.endsWith("classes") || path.contains("/build/classes/") || path.contains("/out/production/")) {
                return true;
            }
        }
        return false;
    }

    private @Nullable File holderOf(String name, String suffix) {
        String path = folders.isEmpty() ? null : pathOf(name);
        for (int i = 0; path != null && i < folders.size(); i++) {
            if (new File(folders.get(i), path + suffix).exists()) {
                return folders.get(i);
            }
        }
        return null;
    }

    /** Returns a name with slashes for its dots, or null unless it is a Java name, which cannot lead out of a folder. */
    static @Nullable String pathOf(String name) {
        if (name.length() > LONGEST_CLASS_NAME) {
            return null;
        }
        char previous = '.';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '.' ? previous == '.' : !PackageNames.isNamePart(c)) {
                return null;
            }
            previous = c;
        }
        return previous == '.' ? null : name.replace('.', '/');
    }
}
