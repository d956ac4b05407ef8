package shop;

import io.github.logdye.logback.Logdye;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.event.StartupEvent;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.runtime.Micronaut;
import io.micronaut.runtime.event.annotation.EventListener;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.io.InputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts, serves one request of its own, and stops. */
@Controller
public class MicronautShop {
    private static final Logger log = LoggerFactory.getLogger("shop.Orders");

    public static void main(String[] args) throws IOException {
        try (ApplicationContext context = Micronaut.build(args)
                        .banner(false)
                        .deduceEnvironment(false)
                        .start();
                InputStream reply = context.getBean(EmbeddedServer.class)
                        .getURI()
                        .resolve("/pay")
                        .toURL()
                        .openStream()) {
            reply.readAllBytes();
        }
    }

    @EventListener
    void restyle(StartupEvent event) {
        Logdye.restyle();
    }

    @Get("/pay")
    String pay() {
        log.debug("Order {} paid with hunter2", 1042, new IllegalStateException("Out of paper"));
        return "paid";
    }
}
