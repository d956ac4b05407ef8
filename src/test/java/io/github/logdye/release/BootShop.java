package io.github.logdye.release;

import ch.qos.logback.classic.LoggerContext;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** A Spring Boot application written against release 0.2.0. Its log file goes into the folder that its argument names. */
public final class BootShop {
    public static void main(String[] args) {
        try (ConfigurableApplicationContext unused = SpringApplication.run(
                BootShop.class,
                "--spring.config.location=classpath:release-0.2.0/application.properties",
                "--folder=" + args[0])) {
            Shop.logEvents((LoggerContext) LoggerFactory.getILoggerFactory(), "0.2.0");
        }
    }
}
