package io.github.logdye.internal.screen;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What is left of an event or a trace that repeats an earlier one. */
class RepeatedEventsTest {
    private static final String NO_BROKER = "[Producer clientId=producer-1] Connection to node -1"
            + " (localhost/127.0.0.1:9092) could not be established. Node may not be available.";
    private static final String FRAMES = "\n\tat shop.A.b(A.java:1)\n\tat shop.A.c(A.java:2)\n";

    private final Repeats repeats = new Repeats();
    private int second = 10;

    private String show(String message, Consumer<SampleEvent> details) {
        SampleEvent event = new SampleEvent(message);
        event.repeats = repeats;
        event.time = "09:57:" + second++;
        details.accept(event);
        return event.text(80);
    }

    private String show(String message) {
        return show(message, event -> {});
    }

    private String showTrace(String trace) {
        return show("Failed", event -> event.trace = trace).replaceFirst(".*\n", "");
    }

    @Test
    void sixWarningsOfThreeRowsTakeEight() {
        StringBuilder screen = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            screen.append(show(NO_BROKER));
        }

        assertThat(screen.toString().lines())
                .hasSize(8)
                .endsWith("09:57:15 INFO  Orders          … as at 09:57:10 (6th time)");
    }

    @Test
    void anotherLoggerLevelOrMessageIsNoRepeat() {
        show(NO_BROKER);

        assertThat(show(NO_BROKER, event -> event.logger = "other.Orders")).contains("Connection");
        assertThat(show(NO_BROKER, event -> event.level = "WARN")).contains("Connection");
        assertThat(show(NO_BROKER.replace("-1 ", "-2 "))).contains("Connection");
    }

    @Test
    void aMessageOfOneRowIsShownEachTime() {
        show("Connection to node -1 was lost");

        assertThat(show("Connection to node -1 was lost")).contains("was lost");
    }

    @Test
    void soIsOneThatIsHardlyLongerThanItsPointer() {
        show("binding parameter (2:VARCHAR) <- [ada@example.com]");

        assertThat(show("binding parameter (2:VARCHAR) <- [ada@example.com]").lines())
                .hasSize(2);
    }

    @Test
    void whatDiffersStillShows() {
        ContextEntry node = ContextEntry.text("node", "1");
        show(NO_BROKER, event -> event.context = List.of(node, ContextEntry.text("attempt", "1")));

        assertThat(show(NO_BROKER, event -> event.context = List.of(node, ContextEntry.text("attempt", "2"))))
                .endsWith("(2nd time) attempt=2\n");
        assertThat(show(NO_BROKER, event -> event.context = List.of(node))).endsWith("(3rd time) node=1\n");
        assertThat(show(NO_BROKER, event -> {
                    event.request = ContextEntry.text("traceId", "4bf9b7c1");
                    event.thread = "pool-2";
                }))
                .contains(" b7c1 … as at", "[pool-2]");
    }

    @Test
    void aPointerSaysWhichOfTwoMessagesAtOneTimeItMeans() {
        String lost = "[Producer clientId=producer-1] Bootstrap broker localhost:9092 (id: -1 rack: null) disconnected";
        show(NO_BROKER);
        show(lost, event -> event.time = "09:57:10");

        assertThat(show(NO_BROKER)).endsWith(" …Connection to node… as at 09:57:10 (2nd time)\n");
        assertThat(show(lost)).endsWith(" …Bootstrap broker l… as at 09:57:10 (2nd time)\n");
    }

    @Test
    void twentyFailuresOfOneKindTakeAtMostSixtyRows() {
        StringBuilder screen = new StringBuilder();
        for (int i = 0; i < 20; i++) {
            screen.append(show(
                    "Order " + i + " failed",
                    event -> event.trace = "a.StoreException: not stored" + FRAMES
                            + "Caused by: java.net.ConnectException: refused" + FRAMES));
        }

        assertThat(screen.toString().lines())
                .hasSize(45)
                .endsWith("    … the same ConnectException as at 09:57:10 (20th time)");
    }

    @Test
    void onlyTheHeadersThatDifferAreShownAgain() {
        String trace = "a.StoreException: order %d" + FRAMES + "Caused by: a.DiskException: disk %d" + FRAMES;
        showTrace(trace.formatted(1, 1));

        assertThat(showTrace(trace.formatted(2, 1)))
                .isEqualTo("  a.StoreException: order 2\n    … the rest as at 09:57:10 (2nd time)\n");
        assertThat(showTrace(trace.formatted(2, 2))).isEqualTo("""
                  a.StoreException: order 2
                  Caused by: a.DiskException: disk 2
                    … the same frames as at 09:57:10 (3rd time)
                """);
    }

    @Test
    void aWrapperIsNotTakenForTheRootCauseThatIsLeftOut() {
        String trace = "a.StoreException: order %d" + FRAMES + "Caused by: a.DiskException: full" + FRAMES;
        showTrace(trace.formatted(1));
        SampleEvent event = new SampleEvent("Failed");
        event.repeats = repeats;
        event.trace = trace.formatted(2);
        event.theme = Theme.none().with("exception.type", "bold red");

        assertThat(Screen.of(event.ansi(80)).styleOf("StoreException")).isEqualTo("red");
    }

    @Test
    void aCauseAndASuppressedExceptionsCauseMakeTwoTraces() {
        String opening = "a.Outer: x" + FRAMES + "\tSuppressed: a.Closing: y" + FRAMES;
        showTrace(opening + "Caused by: a.Inner: z" + FRAMES);

        assertThat(showTrace(opening + "\tCaused by: a.Inner: z" + FRAMES))
                .contains("    Caused by: a.Inner: z")
                .doesNotContain("as at");
    }
}
