package shop;

import org.slf4j.LoggerFactory;

public final class Shop {
    private Shop() {}

    public static void main(String[] args) {
        LoggerFactory.getLogger(Shop.class).info("Order {} paid", 1042);
    }
}
