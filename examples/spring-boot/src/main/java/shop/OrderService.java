package shop;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.slf4j.MarkerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
class OrderService {
    private static final Logger log = LoggerFactory.getLogger(OrderService.class);
    private static final Marker SUCCESS = MarkerFactory.getMarker("SUCCESS");
    private static final int MOST_ITEMS = 100;

    private final OrderRepository orders;
    private final Stock stock;

    OrderService(OrderRepository orders, Stock stock) {
        this.orders = orders;
        this.stock = stock;
    }

    @Transactional
    public Order place(Cart cart) {
        if (cart.items() > MOST_ITEMS) {
            log.warn("Order {} has {} items, and needs approval", cart.id(), cart.items());
        }
        stock.reserve(cart);
        Order order = orders.save(new Order(cart.email(), cart.items()));
        log.atInfo().addMarker(SUCCESS).addKeyValue("items", cart.items()).log("Order {} placed", cart.id());
        return order;
    }
}
