package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import io.github.logdye.spring.shop.ShopApplication;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Runs real applications in child JVMs. The build chooses Boot's version: {@code -Dspring-boot.version}. */
abstract class BootRuns {
    static final String COLOR = "--spring.output.ansi.enabled=always";
    private static final String BOOT_FILES = "org/springframework/boot/logging/logback/";

    @TempDir
    Path folder;

    static ChildJvm shop(String... args) {
        return boot(ShopApplication.class, args);
    }

    static ChildJvm boot(Class<?> application, String... args) {
        return ChildJvm.running(application)
                .options("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8")
                .args("--spring.main.banner-mode=off", "--spring.main.log-startup-info=false")
                .args(args);
    }

    static ChildJvm withoutLogdye(ChildJvm child) {
        return child.filterClassPath(entry -> !isLogdye(entry));
    }

    static boolean isLogdye(String classPathEntry) {
        return Files.exists(Path.of(classPathEntry, "io/github/logdye/Dye.class"));
    }

    static Result quiet(ChildJvm child) {
        Result result = child.run();
        assertThat(result.stderr()).as(result.stdout()).isEmpty();
        assertThat(result.exitCode()).as(result.stdout()).isZero();
        return result;
    }

    String logFile(String name) {
        return "--logging.file.name=" + folder.resolve(name);
    }

    String config(String elements) throws IOException {
        String xml = "<configuration>" + elements.replace("BOOT/", BOOT_FILES) + "</configuration>";
        return "--logging.config="
                + Files.writeString(folder.resolve("logback-spring.xml"), xml).toUri();
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** Evens out the two things that differ from run to run: times and the process id. */
    static String timeless(String log) {
        return log.replaceAll("\\d{4}-\\d\\d-\\d\\dT[\\d:.]{12}", "TIME")
                .replaceAll("\\d+(?=(\033\\[[0-9;]*m| )+--- )", "PID");
    }

    static String styleOf(String role) {
        String style = Screen.of(
                        Theme.of("default").dye(role).depth(ColorDepth.ANSI_16).apply("x"))
                .styleOf("x");
        assertThat(style).as(role).isNotEmpty();
        return style;
    }
}
