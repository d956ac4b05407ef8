package shop;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** An ordinary Spring Boot service: its code does not mention Logdye. It plays its own customer, then exits. */
@SpringBootApplication
public class Shop {
    public static void main(String[] args) throws IOException, InterruptedException {
        try (ConfigurableApplicationContext shop = SpringApplication.run(Shop.class, args)) {
            String port = shop.getEnvironment().getProperty("local.server.port");
            URI orders = URI.create("http://127.0.0.1:" + port + "/orders");
            post(orders, "{\"id\": \"SHOP-1042\", \"email\": \"ada@example.com\", \"items\": 3}");
            post(orders, "{\"id\": \"SHOP-1043\", \"email\": \"grace@example.com\", \"items\": 250}");
            post(orders, "{\"id\": \"SHOP-1044\", \"items\": 1}");
        }
    }

    private static void post(URI uri, String json) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(uri)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build();
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.discarding());
    }
}
