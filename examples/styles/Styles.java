import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.logback.Logdye;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.slf4j.MarkerFactory;

/** The code names what a text means, and the theme gives the look. Try it with LOGDYE_THEME=icons. */
public final class Styles {
    private static final Dye OK = Dye.role("success");
    private static final Dye FAILED = Dye.role("failure");
    private static final Marker AUDIT = MarkerFactory.getMarker("AUDIT");

    private static final Theme THEME = Theme.of("default")
            .with("message.AUDIT", Dye.of("cyan").prefix("audit: "))
            .with("value.total", Dye.of("bold").format(String.class, total -> total + " EUR"));

    private static final Logger log = LoggerFactory.getLogger("shop.Payments");

    private Styles() {}

    public static void main(String[] args) {
        Logdye.console().theme(THEME).install();
        Logdye.mask("secrets");

        log.info(AUDIT, "{} signed in with password={}", "ada", "hunter2");
        log.info("Order {} {}", 1042, OK.text("paid"));
        log.atWarn().addKeyValue("total", 25).log("Order {} {}", 1043, FAILED.text("declined"));

        // The same dye, with no logger: it prints in colour only on a terminal.
        OK.attachConsole().log("Closed after {} orders", 2);
    }
}
