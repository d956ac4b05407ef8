package io.github.logdye.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where each contender's classes are. The property {@code jar} names this build's jar. */
final class Jars {
    private Jars() {}

    static Path of(Contender contender) {
        Path own = Path.of(System.getProperty("jar"));
        // The releases lie beside the build folder, which each run empties.
        Path releases = own.resolveSibling(Path.of("..", "releases")).normalize();
        return contender.isRelease() ? releases.resolve("logdye-" + contender.version + ".jar") : own;
    }

    /** Returns this JVM's class path, with a contender's jar in place of this build's classes. */
    static List<Path> classPath(Contender contender) {
        List<Path> entries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            entries.add(Path.of(entry).endsWith("classes") ? of(contender) : Path.of(entry));
        }
        return entries;
    }

    /** Builds a release from its commit, unless an earlier run has. */
    static void build(Contender release) throws IOException, InterruptedException {
        Path jar = of(release);
        if (Files.exists(jar)) {
            return;
        }
        System.err.println("Building " + release.version + " from commit " + release.commit);
        Path tree = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "source");
        run("git", "clone", "-q", "--shared", "--no-checkout", ".", tree.toString());
        run("git", "-C", tree.toString(), "checkout", "-q", "--detach", release.commit);
        String maven = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
        run(maven, "-B", "-q", "-f", tree.toString(), "package", "-Dmaven.test.skip", "-Dmaven.javadoc.skip");
        Files.copy(tree.resolve("target").resolve(jar.getFileName()), jar);
    }

    private static void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        // The standard output is for the tables.
        process.getInputStream().transferTo(System.err);
        if (process.waitFor() != 0) {
            throw new IOException(
                    "Failed: " + String.join(" ", command) + ". A shallow clone needs git fetch --unshallow.");
        }
    }
}
