package shop;

import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.cloud.bootstrap.config.PropertySourceLocator;
import org.springframework.cloud.context.refresh.LegacyContextRefresher;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;

/** Logs before and after a refresh by Spring Cloud, which sets Logback up again. */
@EnableAutoConfiguration
public class RefreshedShop {
    private static final Logger log = LoggerFactory.getLogger("shop.Orders");

    public static void main(String[] args) {
        try (ConfigurableApplicationContext context = SpringApplication.run(
                RefreshedShop.class, "--spring.cloud.bootstrap.enabled=true", "--spring.profiles.active=masked")) {
            log.info("Order {} paid with hunter2", 1042);
            context.getBean(LegacyContextRefresher.class).refresh();
            log.info("Order {} paid with hunter2", 1043);
        }
    }

    /** Stands where a configuration server's client does. The pattern shows which fetch the console was set up from. */
    public static class RemoteProperties implements PropertySourceLocator {
        private static int fetches;

        @Override
        public PropertySource<?> locate(Environment environment) {
            return new MapPropertySource("remote", Map.of("logging.level.shop", "info", "shop.fetch", ++fetches));
        }
    }
}
