import io.github.logdye.Dye;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The README's example, a line that needs wrapping, and a trace. */
public final class Shop {
    public static void main(String[] args) {
        Logger log = LoggerFactory.getLogger("shop.Shop");
        log.info("Order {} {}", 1042, Dye.of("bold", "green").prefix("✓ ").text("café"));
        log.info("Packed {}", "one more parcel and ".repeat(8).concat("the last"));
        log.error("Could not ship", new IllegalStateException("Out of tape"));
    }
}
