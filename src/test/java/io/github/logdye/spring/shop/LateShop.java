package io.github.logdye.spring.shop;

import java.util.Map;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.MapPropertySource;

/** A Boot application that gains the property "shop.late" once logging is set up, as Spring Cloud Config adds its own. */
public final class LateShop {
    /** Stands in for Spring Cloud's. */
    @SuppressWarnings("serial")
    private static final class EnvironmentChangeEvent extends ApplicationEvent {
        EnvironmentChangeEvent(Object source) {
            super(source);
        }
    }

    @Bean
    Object bean() {
        log("Starting");
        return new Object();
    }

    public static void main(String[] args) {
        SpringApplication application = new SpringApplication(LateShop.class);
        String[] late = System.getProperty("shop.late", "shop.nothing=").split("=", 2);
        application.addInitializers(shop -> shop.getEnvironment()
                .getPropertySources()
                .addFirst(new MapPropertySource("remote", Map.of(late[0], late[1]))));
        try (ConfigurableApplicationContext shop = application.run(args)) {
            String theme = System.getProperty("shop.refreshes.to");
            if (theme != null) {
                shop.getEnvironment()
                        .getPropertySources()
                        .addFirst(new MapPropertySource("refreshed", Map.of("logdye.theme", theme)));
                shop.publishEvent(new EnvironmentChangeEvent(shop));
                log("Refreshed");
            }
        }
    }

    private static void log(String message) {
        LoggerFactory.getLogger("shop.Orders")
                .atInfo()
                .addKeyValue("password", "hunter2")
                .log(message);
    }
}
