package shop;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A program with no Logback configuration. */
public final class Shop {
    public static void main(String[] args) {
        Logger log = LoggerFactory.getLogger(Shop.class);
        log.info("Order {} paid", 1042);
        log.error("Could not ship", new IllegalStateException("Out of tape"));
    }
}
