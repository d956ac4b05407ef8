package shop;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
class OrderService {
    private static final Logger log = LoggerFactory.getLogger(OrderService.class);
    private static final int MOST_ITEMS = 100;

    private final OrderRepository orders;

    OrderService(OrderRepository orders) {
        this.orders = orders;
    }

    @Transactional
    public Order place(Cart cart) {
        if (cart.items() > MOST_ITEMS) {
            log.warn("Order {} has {} items, and needs approval", cart.id(), cart.items());
        }
        Order order = orders.save(new Order(cart.email(), cart.items()));
        log.info("Order {} from {} has {} items", cart.id(), cart.email(), cart.items());
        return order;
    }
}
