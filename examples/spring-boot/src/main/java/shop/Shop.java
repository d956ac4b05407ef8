package shop;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * An ordinary Spring Boot service: its code does not mention Logdye. It plays its own customers and its own stock
 * service, which goes down under traffic. Then it exits.
 */
@SpringBootApplication
public class Shop {
    public static void main(String[] args) throws IOException {
        HttpServer stock = startStockService();
        SpringApplication application = new SpringApplication(Shop.class);
        application.setDefaultProperties(
                Map.of("stock.url", "http://127.0.0.1:" + stock.getAddress().getPort()));
        try (ConfigurableApplicationContext shop = application.run(args)) {
            String port = shop.getEnvironment().getProperty("local.server.port");
            URI orders = URI.create("http://127.0.0.1:" + port + "/orders");
            postAtOnce(orders, List.of("{\"id\": \"SHOP-1041\", \"items\": 1}"));
            postAtOnce(orders, List.of(cart(1042, 3), cart(1043, 250), cart(1044, 1)));
            stock.stop(0);
            postAtOnce(
                    orders,
                    IntStream.range(1045, 1053).mapToObj(id -> cart(id, 2)).toList());
        } finally {
            stock.stop(0);
        }
    }

    private static HttpServer startStockService() throws IOException {
        HttpServer stock = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        stock.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Connection", "close");
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        stock.start();
        return stock;
    }

    private static String cart(int id, int items) {
        return "{\"id\": \"SHOP-%d\", \"email\": \"ada@example.com\", \"items\": %d}".formatted(id, items);
    }

    private static void postAtOnce(URI uri, List<String> carts) {
        HttpClient client = HttpClient.newHttpClient();
        carts.stream()
                .map(cart -> HttpRequest.newBuilder(uri)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(cart))
                        .build())
                .map(request -> client.sendAsync(request, HttpResponse.BodyHandlers.discarding()))
                .toList()
                .forEach(CompletableFuture::join);
    }
}
