package io.github.logdye.spring.shop;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.status.Status;
import io.github.logdye.logback.LaterMask;
import java.io.PrintStream;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * A Boot application that knows nothing of Logdye, and masks after the encoder where "shop.masks" says. It ends by
 * printing Logdye's statuses.
 */
public final class MaskingShop {
    private static String mask(String text) {
        return text.replaceAll("password=\\w+", "password=***");
    }

    public static void main(String[] args) {
        String place = System.getProperty("shop.masks", "");
        if (place.equals("first")) {
            System.setOut(new PrintStream(LaterMask.filter(System.out, MaskingShop::mask), true) {});
        }
        try (ConfigurableApplicationContext unused = SpringApplication.run(MaskingShop.class, args)) {
            LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
            Logger log = context.getLogger("shop.Orders");
            log.info("Opened till=7");
            if (place.matches("[A-Z_]+")) {
                Logger root = context.getLogger("ROOT");
                LaterMask.valueOf(place)
                        .addTo((OutputStreamAppender<ILoggingEvent>) root.getAppender("CONSOLE"), MaskingShop::mask);
            }
            log.atInfo().addKeyValue("card", "4000").log("Signed in with password={}", "hunter2");
            for (Status status : context.getStatusManager().getCopyOfStatusList()) {
                if ("Logdye".equals(status.getOrigin())) {
                    System.out.println("Status " + status.getLevel() + ": " + status.getMessage());
                }
            }
        }
    }
}
