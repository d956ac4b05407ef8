package shop;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;

/** A Spring Boot program with no Logback configuration. */
public class Shop {
    public static void main(String[] args) {
        SpringApplication.run(Shop.class, args).close();
    }

    @EventListener(ApplicationReadyEvent.class)
    void ship() {
        Logger log = LoggerFactory.getLogger(Shop.class);
        log.info("Order {} paid", 1042);
        log.error("Could not ship", new IllegalStateException("Out of tape"));
    }
}
