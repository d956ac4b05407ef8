package shop;

import java.net.URI;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClientException;

@RestController
class OrderController {
    private static final Logger log = LoggerFactory.getLogger(OrderController.class);

    private final OrderService service;

    OrderController(OrderService service) {
        this.service = service;
    }

    @PostMapping("/orders")
    ResponseEntity<Void> create(@RequestBody Cart cart) {
        log.info("POST /orders {}", cart);
        try {
            Order order = service.place(cart);
            return ResponseEntity.created(URI.create("/orders/" + order.id())).build();
        } catch (DataAccessException e) {
            log.error("Could not save order {}", cart.id(), e);
            return ResponseEntity.internalServerError().build();
        } catch (RestClientException e) {
            log.error("Could not reserve {}", cart.id(), e);
            return ResponseEntity.status(HttpStatus.SERVICE_UNAVAILABLE).build();
        }
    }
}
