package shop;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "orders")
class Order {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    // Only the database knows of this constraint, so that is where a cart with no address fails.
    @Column(columnDefinition = "varchar(80) not null")
    private String email;

    private int items;

    protected Order() {}

    Order(String email, int items) {
        this.email = email;
        this.items = items;
    }

    Long id() {
        return id;
    }
}
