package shop;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs a secret for each kind of mask to hide, and a trace. */
public final class Shop {
    private Shop() {}

    /** A theme with a format function. */
    public static final class Cards implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.of("icons").with("value.card", Dye.of().format(String.class, card -> "####"));
        }
    }

    public static void main(String[] args) {
        Logger log = LoggerFactory.getLogger(Shop.class);
        log.atInfo()
                .addKeyValue("card", "four-thousand")
                .log("Order {} {} by guest", 1042, Dye.role("success").text("paid"));
        // Enough for the encoder to take its fast path.
        for (int parcel = 1; parcel <= 20; parcel++) {
            log.info("Packed parcel {}", parcel);
        }
        log.warn("Connected with password={}", "hunter2");
        log.error("Could not ship", new IllegalStateException("Refused password=hunter2"));
    }
}
