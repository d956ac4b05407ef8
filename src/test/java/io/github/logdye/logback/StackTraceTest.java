package io.github.logdye.logback;

import static io.github.logdye.logback.Events.thrownAt;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.boolex.EventEvaluatorBase;
import io.github.logdye.testing.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StackTraceTest {
    private static final String ROLES = "<theme>none</theme>" + Logs.style("exception.type", "red")
            + Logs.style("exception.message", "bold") + Logs.style("exception.cause", "yellow")
            + Logs.style("frame.app", "green") + Logs.style("frame.library", "dim")
            + Logs.style("frame.source", "blue");

    private static ILoggingEvent event() {
        Throwable cause = thrownAt(new Error("disk"), "java.io.File.open", "shop.Main.main");
        Throwable top = thrownAt(
                new IllegalStateException("no order", cause),
                "java.util.Objects.check",
                "org.hibernate.Session.get",
                "org.springframework.Proxy.call",
                "shop.Orders.place",
                "org.apache.Server.run",
                "shop.Main.main");
        top.addSuppressed(thrownAt(new Exception("close"), "acme.Pool.close"));
        return Events.failure(top);
    }

    @Test
    void eachPartHasItsRole() {
        assertThat(Screen.screen(Logs.styled("%ex", ROLES).output(event()))).isEqualTo("""
                «red»java.lang.IllegalStateException:«» «bold»no order«»
                \t«dim»at java.util.Objects.check(Objects.java:7)«»
                \t«dim»at org.hibernate.Session.get(Session.java:7)«»
                \t«dim»at org.springframework.Proxy.call(Proxy.java:7)«»
                \t«green»at shop.Orders.place(«blue»Orders.java:7«green»)«»
                \t«dim»at org.apache.Server.run(Server.java:7)«»
                \t«green»at shop.Main.main(«blue»Main.java:7«green»)«»
                \t«yellow»Suppressed:«red» java.lang.Exception:«» «bold»close«»
                \t\t«green»at acme.Pool.close(«blue»Pool.java:7«green»)«»
                «yellow»Caused by:«red» java.lang.Error:«» «bold»disk«»
                \t«dim»at java.io.File.open(File.java:7)«»
                \t«dim»... 1 common frames omitted«»
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.apache", "org.apache.", "org.apache.*", "org.apache.**"})
    void appPackagesSaysWhoseFramesStandOut(String name) {
        Screen screen = Screen.of(Logs.styled("%ex", ROLES + "<appPackages>" + name + ", sho</appPackages>")
                .output(event()));
        assertThat(screen.styleOf("at org.apache.Server")).isEqualTo("green");
        assertThat(screen.styleOf("at shop.Orders")).isEqualTo("dim");
    }

    @Test
    void theCompactFormCountsEachRunOfLibraryFrames() {
        assertThat(Logs.plain("%ex", "<stackTraces>compact</stackTraces>").output(event()))
                .startsWith("""
                java.lang.IllegalStateException: no order
                \t... 3 frames in Hibernate, Spring
                \tat shop.Orders.place(Orders.java:7)
                \t... 1 frame in org.apache
                \tat shop.Main.main(Main.java:7)
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%msg%n",
                "%ex",
                "%xEx",
                "%rEx",
                "%xEx{2}",
                "%rEx{short}",
                "%ex{full, org.junit, java.}",
                "%nopex"
            })
    @SuppressWarnings("OverrideThrowableToString") // That is the case under test.
    void realThrowablesKeepLogbacksText(String pattern) {
        Exception cyclic = new Exception("outer") {
            @Override
            public String toString() {
                return "Custom text";
            }
        };
        cyclic.initCause(new RuntimeException(null, cyclic));
        Logs ours = Logs.styled(pattern);
        Logs stock = Logs.withEncoder("<encoder><pattern>" + pattern + "</pattern></encoder>");
        for (boolean packaging : new boolean[] {false, true}) {
            ours.context.setPackagingDataEnabled(packaging);
            stock.context.setPackagingDataEnabled(packaging);
            ours.log.error("x", cyclic);
            stock.log.error("x", cyclic);
            assertThat(Screen.of(ours.output()).text()).isEqualTo(stock.output());
        }
    }

    public static class Routine extends EventEvaluatorBase<ILoggingEvent> {
        @Override
        public boolean evaluate(ILoggingEvent event) {
            return event.getMessage().equals("routine");
        }
    }

    @Test
    void anEvaluatorSilencesTheTrace() {
        Logs logs = Logs.configured("<evaluator name='ROUTINE' class='" + Routine.class.getName() + "'/>"
                + Logs.appender(Logs.encoder("DyeEncoder", "%msg %ex{0, ROUTINE}", "")));
        logs.log.info("routine", new Error("a"));
        logs.log.info("odd", new Error("b"));
        assertThat(logs.output()).isEqualTo("routine odd java.lang.Error: b\n");
    }
}
