package shop;

import io.dropwizard.core.Application;
import io.dropwizard.core.Configuration;
import io.dropwizard.core.setup.Environment;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.logback.Logdye;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.net.URI;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Starts, serves one request of its own, and stops. */
public final class DropwizardShop extends Application<Configuration> {
    private static final Logger log = LoggerFactory.getLogger("shop.Orders");

    private int port;

    public static void main(String[] args) throws Exception {
        DropwizardShop shop = new DropwizardShop();
        shop.run("server", "shop.yml");
        try (InputStream reply =
                URI.create("http://127.0.0.1:" + shop.port + "/pay").toURL().openStream()) {
            reply.readAllBytes();
        }
        System.exit(0);
    }

    @Override
    public void run(Configuration configuration, Environment environment) {
        Logdye.restyle();
        if (Boolean.getBoolean("shop.themed")) {
            Logdye.restyle(Theme.of("default")
                    .withPrefix("level.debug", "> ")
                    .with("value.card", Dye.of().format(card -> "####")));
        }
        environment.jersey().register(new Payments());
        environment
                .lifecycle()
                .addServerLifecycleListener(server -> port = server.getURI().getPort());
    }

    @Path("/pay")
    public static final class Payments {
        @GET
        public String pay() {
            MDC.put("card", "4000");
            log.debug("Order {} paid with hunter2", 1042, new IllegalStateException("Out of paper"));
            return "paid";
        }
    }
}
