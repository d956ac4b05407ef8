import org.jspecify.annotations.NullMarked;

/**
 * Makes SLF4J and Logback logs easy to read. Start with {@link io.github.logdye.logback.DyeEncoder} for logback.xml, or
 * {@link io.github.logdye.Dye} for styles in Java.
 */
@NullMarked
@SuppressWarnings("requires-automatic") // Spring has automatic modules only, and their names are stable.
module io.github.logdye {
    // Each is optional: Dye, Pen and Pipeline need none of them.
    requires static ch.qos.logback.classic;
    requires static ch.qos.logback.core;
    requires static org.fusesource.jansi;
    requires static org.jspecify;
    requires static org.slf4j;
    requires static spring.beans;
    requires static spring.boot;
    requires static spring.context;
    requires static spring.core;

    // No "provides" for Logback's Configurator: on JDK 17 this module could then not be used without Logback.

    exports io.github.logdye;
    exports io.github.logdye.highlight;
    exports io.github.logdye.logback;
    exports io.github.logdye.pen;
    exports io.github.logdye.print;
    exports io.github.logdye.style;
    exports io.github.logdye.text;
    exports io.github.logdye.service to
            ch.qos.logback.core;

    // For converters.xml: a class loader finds a module's resources only in packages that are open to all.
    opens io.github.logdye;
    opens io.github.logdye.spring to
            spring.core;
}
