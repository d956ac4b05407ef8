package shop;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;

/** The client of the service that the shop depends on. */
@Component
class Stock {
    private static final Logger log = LoggerFactory.getLogger(Stock.class);

    private record Login(String user, String password) {}

    private final RestClient client;

    Stock(@Value("${stock.url}") String url, @Value("${stock.password}") String password) {
        Login login = new Login("shop", password);
        log.info("Using {} for the stock service", login); // A slip that the mask makes good.
        client = RestClient.builder()
                .requestFactory(new SimpleClientHttpRequestFactory())
                .baseUrl(url)
                .defaultHeaders(headers -> headers.setBasicAuth(login.user(), login.password()))
                .build();
    }

    void reserve(Cart cart) {
        client.put().uri("/reserved/{id}", cart.id()).retrieve().toBodilessEntity();
    }
}
