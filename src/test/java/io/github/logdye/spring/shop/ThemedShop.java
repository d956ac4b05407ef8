package io.github.logdye.spring.shop;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;

/** A Boot application with a theme as a bean. Profiles add more of them. */
public final class ThemedShop {
    @Bean
    Object before() {
        log("Before");
        return new Object();
    }

    @Bean
    Theme theme() {
        return Theme.of("default")
                .with("message", "red")
                .with("logger", "red")
                .withPrefix("level.info", "> ")
                .with("value.password", Dye.of().format(secret -> "###"));
    }

    @Bean
    @Profile("rival")
    Theme rival() {
        return Theme.of("default").with("message", "green");
    }

    @Bean
    @Primary
    @Profile("primary")
    Theme primary() {
        return Theme.of("default").with("message", "blue");
    }

    @Bean
    Object after() {
        log("After");
        return new Object();
    }

    public static void main(String[] args) throws Exception {
        try (ConfigurableApplicationContext shop = SpringApplication.run(ThemedShop.class, args)) {
            log("Running");
            MeddlingShop.meddle(System.getProperty("shop.does", ""), shop);
        }
    }

    private static void log(String message) {
        LoggerFactory.getLogger("shop.Orders")
                .atInfo()
                .addKeyValue("password", "swordfish")
                .addKeyValue("card", "4000")
                .log(message);
    }
}
