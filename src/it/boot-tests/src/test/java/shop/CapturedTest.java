package shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@SpringBootTest(classes = CapturedTest.Shop.class, properties = "logdye.theme=icons")
class CapturedTest {
    @SpringBootConfiguration
    static class Shop {}

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void capturedTextIsBootsOwn(CapturedOutput output) {
        LoggerFactory.getLogger("shop.Orders").info("Order {} paid", 1042);

        assertThat(output.getOut())
                .matches("\\d{4}-\\S+  INFO \\d+ --- \\[ {11}main] shop\\.Orders {30}: Order 1042 paid\\R");
    }

    // .ci/frameworks looks for this line's styles, which show that the test above had something to lose.
    @Test
    void outsideACaptureTheConsoleIsStyled() {
        LoggerFactory.getLogger("shop.Orders").info("Order {} shipped", 1043);
    }
}
