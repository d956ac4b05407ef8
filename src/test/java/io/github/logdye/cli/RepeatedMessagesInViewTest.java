package io.github.logdye.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RepeatedMessagesInViewTest {
    private static final String WARNING =
            "09:57:09.33%d [kafka-1] WARN  o.a.k.NetworkClient -- [Producer clientId=producer-1]"
                    + " Connection to node -1 (localhost/127.0.0.1:9092) could not be established. Node may not be available.\n";
    private static final String LOG = WARNING.formatted(0) + WARNING.formatted(1) + WARNING.formatted(2);

    @Test
    void aRepeatTakesOneRowOnAScreen() {
        assertThat(Run.of(LOG, "view", "--width=100").text())
                .containsOnlyOnce("Connection to node")
                .contains("… as at 09:57:09.330 (2nd time)", "… as at 09:57:09.330 (3rd time)");
    }

    @Test
    void aPipeAndASearchGetEveryEventWhole() {
        assertThat(Run.of(LOG, "view").text()).isEqualTo(LOG);
        assertThat(Run.of(LOG, "view", "--width=100", "--grep=node").text()).doesNotContain("as at");
    }
}
