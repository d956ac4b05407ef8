package io.github.logdye.release;

import ch.qos.logback.classic.LoggerContext;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Logs through a release's application.properties. It takes the release and a folder, and prints warnings to stderr. */
public final class BootShop {
    public static void main(String[] args) {
        try (ConfigurableApplicationContext unused = SpringApplication.run(
                BootShop.class,
                "--spring.config.location=classpath:release-" + args[0] + "/application.properties",
                "--folder=" + args[1])) {
            LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
            Shop.logEvents(context, args[0]);
            Shop.warningsOf(context).forEach(System.err::println);
        }
    }
}
