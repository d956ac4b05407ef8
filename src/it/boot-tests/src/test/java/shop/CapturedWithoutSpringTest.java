package shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.slf4j.LoggerFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Needs a JVM in which Boot has not set logging up. */
class CapturedWithoutSpringTest {
    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void capturedTextIsLogbacksOwn(CapturedOutput output) {
        LoggerFactory.getLogger("shop.Orders").info("Order {} paid", 1042);

        assertThat(output.getOut()).matches("\\S+ \\[main] INFO shop\\.Orders -- Order 1042 paid\\R");
    }

    // .ci/frameworks looks for this line's styles.
    @Test
    void outsideACaptureTheConsoleIsStyled() {
        LoggerFactory.getLogger("shop.Orders").info("Order {} shipped", 1043);
    }
}
