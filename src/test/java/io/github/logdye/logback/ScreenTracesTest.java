package io.github.logdye.logback;

import static io.github.logdye.logback.Events.failure;
import static io.github.logdye.logback.Events.thrownAt;
import static io.github.logdye.logback.WatchedConsole.BOOTS_PATTERN;
import static io.github.logdye.logback.WatchedConsole.bootsPattern;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceFolder;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.internal.trace.TraceReader;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a screen makes of real exceptions. The application's package is depot. */
class ScreenTracesTest {
    private static final String DEPOT = "<appPackages>depot</appPackages>";
    private static final String MASKED = "%replace(%ex){'hunter2', '***'}";

    @RegisterExtension
    final WatchedConsole console = new WatchedConsole();

    private String rowsOf(Throwable thrown, String traceWord) {
        return console.with(bootsPattern("%5p", traceWord), DEPOT).traceRows(failure(thrown));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%wEx", "%ex", "%xEx", "%rEx", "%clr(%wEx){red}", MASKED})
    void aTraceThatAMessageQuotesIsPartOfTheMessage(String word) {
        String quoted =
                "500 from stock: boom\n\tat remote.Api.get(Api.java:5)\nCaused by: java.sql.SQLException: locked";

        assertThat(rowsOf(
                        thrownAt(new Error(quoted), "feign.Decoder.decode", "feign.Call.run", "depot.Stock.ask"), word))
                .isEqualTo("""
                        java.lang.Error: 500 from stock: boom
                              at remote.Api.get(Api.java:5)
                          Caused by: java.sql.SQLException: locked
                          at feign.Decoder.decode(Decoder.java:7)
                          … 1 frame in Feign
                          at depot.Stock.ask(Stock.java:7)
                        """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%wEx", MASKED})
    void aMessageLineThatLooksLikeAFrameIsNoThrowSite(String word) {
        Throwable thrown =
                thrownAt(new Error("held by\n\torg.lib.Repo.delete(Repo.java:77)"), "org.h2.Db.lock", "depot.A.b");

        assertThat(rowsOf(thrown, word)).contains("Repo.delete(Repo.java:77)\n  at org.h2.Db.lock(Db.java:7)\n");
    }

    @Test
    void aRootCauseWithNoFramesLeavesTheThrowSiteToItsWrapper() {
        Throwable thrown = thrownAt(
                new Error("failed", thrownAt(new IOException("reset"))),
                "io.netty.Pipe.read",
                "io.netty.Loop.run",
                "depot.A.b");

        assertThat(rowsOf(thrown, "%wEx")).isEqualTo("""
                java.lang.Error: failed
                  at io.netty.Pipe.read(Pipe.java:7)
                  … 1 frame in Netty
                  at depot.A.b(A.java:7)
                Caused by: java.io.IOException: reset
                """);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 12, 30})
    void aCaretStaysUnderWhatItPointsAt(int columns) {
        String query =
                "select " + "s.name, ".repeat(columns) + "§wrong, " + "s.size, ".repeat(columns) + "1 from shelves s";
        String message = query + "\n" + " ".repeat(query.indexOf('§')) + "^";

        for (ILoggingEvent event :
                List.of(failure(thrownAt(new SQLException(message), "depot.A.b")), Events.info(message))) {
            List<String> rows = console.with(null, "").show(event).lines().toList();
            int caret = IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i).contains("^"))
                    .findFirst()
                    .orElseThrow();

            assertThat(rows.get(caret).indexOf('^'))
                    .as("%s", rows)
                    .isEqualTo(rows.get(caret - 1).indexOf('§'));
            assertThat(rows).allMatch(row -> row.length() <= 120);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%wEx", MASKED})
    void aFrameIsJudgedByItsClassWhateverStandsBeforeIt(String word) {
        Throwable thrown = new Error("x");
        thrown.setStackTrace(new StackTraceElement[] {
            new StackTraceElement("org.h2.Db", "get", "Db.java", 1),
            new StackTraceElement("map @ org.http4s.Server$", "run", "Server.scala", 12),
            new StackTraceElement("depot.shaded.io.netty.channel.Pipe", "read", "Pipe.java", 2),
            new StackTraceElement("Depot Plugin-1.0.jar", null, null, "depot.Import", "run", "Import.java", 31),
            new StackTraceElement("flatMap @ depot.Api$", "get", "Api.scala", 3),
            new StackTraceElement("Other Plugin-1.0.jar", null, null, "org.bukkit.Task", "run", "Task.java", 4)
        });

        assertThat(rowsOf(thrown, word)).isEqualTo("""
                java.lang.Error: x
                  at org.h2.Db.get(Db.java:1)
                  … 2 frames in org.http4s, Netty
                  at Depot Plugin-1.0.jar//depot.Import.run(Import.java:31)
                  at flatMap @ depot.Api$.get(Api.scala:3)
                  … 1 frame in org.bukkit
                """);
    }

    @Test
    void compactTextInAPipeFoldsShadedFramesToo() {
        Throwable thrown =
                thrownAt(new Error("x"), "depot.A.b", "depot.shaded.io.netty.B.c", "depot.shaded.io.netty.C.d");

        assertThat(Logs.plain("%ex", DEPOT + "<stackTraces>compact</stackTraces>")
                        .output(failure(thrown)))
                .contains("depot.A.b", "\t... 2 ")
                .doesNotContain("netty.B.c");
    }

    @Test
    void oneCommonFrameIsSingular() {
        Throwable cause = thrownAt(new IOException("reset"), "depot.Net.read", "depot.Main.main");

        assertThat(rowsOf(thrownAt(new Error("x", cause), "depot.A.b", "depot.Main.main"), "%wEx"))
                .endsWith("\n  … 1 common frame\n");
    }

    @Test
    void tomcatsMessageDoesNotRepeatTheException() {
        Throwable thrown = thrownAt(new IllegalStateException("Shelf 4 is locked"), "depot.A.b");
        LoggingEvent event =
                Events.info("Servlet.service() for servlet [dispatcherServlet] in context with path [] threw"
                        + " exception [Request processing failed: " + thrown + "] with root cause");
        event.setThrowableProxy(new ThrowableProxy(thrown));

        assertThat(console.with(BOOTS_PATTERN, DEPOT).words(event))
                .contains("[Request processing failed: …] with root cause")
                .containsOnlyOnce("Shelf 4 is locked");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reactor.core.publisher.FluxOnAssembly$OnAssemblyException",
                "The stacktrace has been enhanced by Reactor, refer to additional information below"
            })
    void reactorsFramesGoBackToTheirException(String header) {
        String logged = """
                java.lang.IllegalStateException: empty
                \tat org.h2.Db.get(Db.java:1)
                \tSuppressed: %s:\s
                Assembly trace from producer [reactor.core.publisher.MonoMap] :
                \treactor.core.publisher.Mono.map(Mono.java:3)
                Error has been observed at the following site(s):
                \t*______Mono.map ⇢ at depot.Api.get(Api.java:9)
                \t*__checkpoint ⇢ load shelf
                \t*__checkpoint ⇢ Handler depot.Api#get(String) [DispatcherHandler]
                \t*__checkpoint ⇢ org.springframework.web.filter.reactive.Observer [DefaultWebFilterChain]
                \t*__checkpoint ⇢ AuthorizationWebFilter [DefaultWebFilterChain]
                Original Stack Trace:
                \t\tat org.h2.Db.get(Db.java:1)
                \t\tat depot.Api.lambda$get$0(Api.java:9)
                \t\tat reactor.core.publisher.FluxMap.onNext(FluxMap.java:2)
                """.formatted(header);
        Trace folded = new TraceFolder(Ownership.withoutEvidence(List.of("depot")), "…").fold(TraceReader.read(logged));

        assertThat(folded.all()).hasSize(1);
        assertThat(folded.chain().get(0).entries())
                .map(entry -> entry.kind() == TracePart.NOTE ? "…" : entry.text())
                .containsExactly(
                        "at org.h2.Db.get(Db.java:1)",
                        "at depot.Api.lambda$get$0(Api.java:9)",
                        "…",
                        "Mono.map ⇢ at depot.Api.get(Api.java:9)",
                        "checkpoint ⇢ load shelf",
                        "checkpoint ⇢ Handler depot.Api#get(String) [DispatcherHandler]");
    }

    /** The patterns accept what Eclipse's console does, which searches the text with its colour codes in it. */
    @ParameterizedTest
    @ValueSource(strings = {"default", "dark", "light", "badges", "icons"})
    void namesAndFramesStayLinksInEclipse(String theme) {
        Throwable cause = thrownAt(new SQLException("locked"), "org.h2.Db.get");
        Throwable thrown = thrownAt(new IllegalStateException(cause), "depot.Api.get");
        String shown = console.with(null, DEPOT + "<color>256</color><theme>" + theme + "</theme>")
                .show(failure(thrown));
        String code = "(?:\033\\[[\\d;]*m)*";

        assertThat(Pattern.compile("(\\w[^(\\s]+Exception)[\\s:]")
                        .matcher(shown)
                        .results()
                        .map(match -> match.group(1)))
                .containsExactly("java.lang.IllegalStateException", "java.sql.SQLException");
        assertThat(Pattern.compile(" ([\\w.]+)\\(" + code + "(\\w+\\.java:\\d+)" + code + "\\)")
                        .matcher(shown)
                        .results())
                .map(match -> match.group(1) + " " + match.group(2))
                .containsExactly("depot.Api.get Api.java:7", "org.h2.Db.get Db.java:7");
    }

    /** NetBeans matches a whole line, which may have any indentation, and no colour. */
    @Test
    void framesStayLinksInNetBeans() {
        String shown =
                console.with(null, DEPOT).show(failure(thrownAt(new Error("x"), "org.h2.Db.get", "depot.Api.get")));

        assertThat(shown.lines().filter(row -> row.matches("\\s*at\\s[\\w.]+\\(\\w+\\.java:\\d+\\)")))
                .hasSize(2);
    }
}
