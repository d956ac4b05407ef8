package shop;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;

/** The client of the service that the shop depends on. */
@Component
class Stock {
    private final RestClient client;

    Stock(@Value("${stock.url}") String url) {
        client = RestClient.builder()
                .requestFactory(new SimpleClientHttpRequestFactory())
                .baseUrl(url)
                .build();
    }

    void reserve(Cart cart) {
        client.put().uri("/reserved/{id}", cart.id()).retrieve().toBodilessEntity();
    }
}
