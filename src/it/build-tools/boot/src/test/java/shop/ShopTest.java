package shop;

import org.junit.jupiter.api.Test;

/** Fills the test report, which .ci/launchers then checks. */
class ShopTest {
    @Test
    void logs() {
        Shop.main(new String[0]);
    }
}
