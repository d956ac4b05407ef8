package io.github.logdye.internal.screen;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.testing.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceLayoutTest {
    private static final String FAILED_INSERT = """

            org.springframework.dao.DataException: could not execute [NULL not allowed for column "EMAIL"] [insert]
            \tat org.springframework.orm.Dialect.convert(Dialect.java:1) ~[spring-orm.jar:7]
            \tat jdk.proxy2/jdk.proxy2.$Proxy117.save(Unknown Source) ~[na:na]
            \tat org.hibernate.Session.persist(Session.java:2) ~[hibernate.jar:7]
            \tat com.acme.Orders.place(Orders.java:31) ~[!/:1.0]
            \tat com.acme.Orders$$SpringCGLIB$$0.place(<generated>) ~[!/:1.0]
            \tat com.acme.Web.create(Web.java:18) ~[!/:1.0]
            \tat java.base/java.lang.Thread.run(Thread.java:840) ~[na:na]
            \tSuppressed: java.io.IOException: not closed
            \t\t... 7 common frames omitted
            Caused by: org.h2.JdbcException: NULL not allowed for column "EMAIL"
            \tat org.h2.Db.get(Db.java:520) ~[h2.jar:2]
            \tat org.h2.Db.run(Db.java:1) ~[h2.jar:2]
            \tat com.zaxxer.hikari.Proxy.run(Proxy.java:1) ~[hikari.jar:2]
            \t... 4 common frames omitted

            """;

    private static SampleEvent failure(String trace) {
        SampleEvent event = new SampleEvent("Failed");
        event.trace = trace;
        return event;
    }

    private static String rows(SampleEvent event) {
        String text = event.text(120);
        return text.substring(text.indexOf('\n') + 1).replaceAll("(?m)^  ", "");
    }

    @Test
    void foldsNameTheirLibraries() {
        assertThat(rows(failure(FAILED_INSERT))).isEqualTo("""
                org.springframework.dao.DataException: could not execute […] [insert]
                  … 3 frames in Spring, Hibernate
                  at com.acme.Orders.place(Orders.java:31)
                  … 1 frame in generated code
                  at com.acme.Web.create(Web.java:18)
                  … 1 frame in the JDK
                  Suppressed: java.io.IOException: not closed
                    … 7 common frames
                Caused by: org.h2.JdbcException: NULL not allowed for column "EMAIL"
                  at org.h2.Db.get(Db.java:520)
                  … 2 frames in H2, Hikari; 4 common frames
                """);
    }

    @Test
    void aFullTraceKeepsEveryLine() {
        SampleEvent event = failure(FAILED_INSERT);
        event.folds = false;

        assertThat(rows(event)).isEqualTo(FAILED_INSERT.strip().replace("\t", "  ") + "\n");
    }

    @Test
    void onlyTheRootCauseIsEmphasised() {
        SampleEvent event = failure(FAILED_INSERT);
        event.theme = Theme.none()
                .with("exception.type", "bold red")
                .with("exception.message", "bold")
                .with("exception.root", "underline");
        Screen screen = Screen.of(event.ansi(120));

        assertThat(screen.styleOf("JdbcException")).isEqualTo("bold underline red");
        assertThat(screen.styleOf("NULL not")).isEqualTo("bold");
        assertThat(screen.styleOf("DataException")).isEqualTo("red");
        assertThat(screen.styleOf("IOException")).isEqualTo("red");
        assertThat(screen.styleOf("could not")).isEmpty();
    }

    @Test
    void theRootCauseMayComeFirst() {
        SampleEvent event =
                failure("a.RootException: disk full\nWrapped by: a.OuterException: a.RootException: disk full\n");
        event.theme = Theme.none().with("exception.root", "underline");

        assertThat(rows(event)).isEqualTo("a.RootException: disk full\nWrapped by: a.OuterException: …\n");
        assertThat(Screen.of(event.ansi(120)).styleOf("RootException")).isEqualTo("underline");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.Outer: a.Inner: disk full | a.Inner: disk full | a.Outer: …",
                "a.Outer: disk full | a.Inner: disk full | a.Outer: …",
                "a.Outer: a.Inner | a.Inner | a.Outer: …",
                "a.Outer: Cannot save: disk full | a.Inner: disk full | a.Outer: Cannot save: disk full",
                "a.Outer: Could not debit account: 1042 | a.Inner: 1042 | a.Outer: Could not debit account: 1042",
                "a.Outer: Transfer from account 1234567890123456789 failed | a.Inner: Transfer from account 1234 | a.Outer: Transfer from account 1234567890123456789 failed",
                "a.Outer: The balance would fall to 12.50 | a.Inner: The balance would fall to 12 | a.Outer: The balance would fall to 12.50",
                "a.Outer: Not paid: The balance would fall to 12. | a.Inner: The balance would fall to 12 | a.Outer: Not paid: ….",
                "a.Outer: Order 17 | a.Inner: 17 | a.Outer: Order 17",
                "a.Outer: the disk full light is on | a.Inner: disk full | a.Outer: the disk full light is on"
            })
    void aWrapperDoesNotRepeatItsCause(String wrapper, String cause, String shown) {
        assertThat(rows(failure(wrapper + "\nCaused by: " + cause))).isEqualTo(shown + "\nCaused by: " + cause + "\n");
    }

    @Test
    void aTraceWithNoFrameOfTheApplicationShowsItsTop() {
        StringBuilder trace = new StringBuilder("java.io.IOException: reset\n");
        for (int line = 1; line <= 9; line++) {
            trace.append("\tat io.netty.Channel.read(Channel.java:")
                    .append(line)
                    .append(")\n");
        }

        assertThat(rows(failure(trace.toString()))).isEqualTo("""
                java.io.IOException: reset
                  at io.netty.Channel.read(Channel.java:1)
                  at io.netty.Channel.read(Channel.java:2)
                  at io.netty.Channel.read(Channel.java:3)
                  … 6 frames in Netty
                """);
    }

    @Test
    void recursionIsShownOnce() {
        String trace = "java.lang.StackOverflowError: null\n"
                + "\tat com.acme.A.even(A.java:1)\n\tat com.acme.A.odd(A.java:2)\n".repeat(512);

        assertThat(rows(failure(trace))).isEqualTo("""
                java.lang.StackOverflowError: null
                  at com.acme.A.even(A.java:1)
                  at com.acme.A.odd(A.java:2)
                  … the 2 rows above, 511 more times
                """);
    }

    @Test
    void aCircularReferenceIsNotTheRootCause() {
        SampleEvent event = failure("""
                a.FirstException: the first of two failures
                Caused by: a.SecondException: two
                Caused by: [CIRCULAR REFERENCE: a.FirstException: the first of two failures]
                """);
        event.theme = Theme.none().with("exception.root", "underline");

        assertThat(rows(event)).isEqualTo(event.trace);
        assertThat(Screen.of(event.ansi(120)).styleOf("SecondException")).isEqualTo("underline");
    }

    @Test
    void aMessageThatDoesNotFitBesideItsTypeGoesBelowIt() {
        String message = "NULL not allowed for column \"EMAIL\"";

        assertThat(failure("org.h2.JdbcSQLIntegrityConstraintViolationException: " + message)
                        .text(80))
                .endsWith("ViolationException:\n    " + message + "\n");
    }

    @Test
    void aFrameStaysOnOneLine() {
        String frame = "at com.acme." + "long.".repeat(20) + "Orders.place(Native Method)";

        assertThat(failure("a.B\n\t" + frame).text(80)).endsWith("\n    " + frame + "\n");
    }

    @Test
    void aFrameThatIsTooWideLosesItsPackageAndNotItsPlace() {
        String frame = "at com.acme.billing.invoices.export.InvoiceExporter.write(InvoiceExporter.java:131)";
        SampleEvent event = failure("a.B\n\t" + frame);
        event.shortensFrames = true;

        assertThat(event.text(120)).endsWith("\n    " + frame + "\n");
        assertThat(event.text(80))
                .endsWith("\n    at c.a.b.invoices.export.InvoiceExporter.write(InvoiceExporter.java:131)\n");
        assertThat(event.text(50))
                .endsWith("\n    at c.a.b.i.e.InvoiceExporter.write\n      (InvoiceExporter.java:131)\n");

        event.folds = false;
        assertThat(event.text(80)).endsWith("\n    " + frame + "\n");
    }

    @Test
    void aFrameOfThisProjectShowsItsSourceCutToTheWidth() {
        StackTraceElement here = new Throwable("This very line is what the trace shows.").getStackTrace()[0];
        SampleEvent event = failure("a.BrokenException\n\tat " + here);
        event.ownership = Ownership.ofThisJvm(List.of());
        event.theme = Theme.none().with("frame.code", "italic");
        event.showsSource = true;

        assertThat(event.text(50))
                .endsWith("\n    %5d │ StackTraceElement here = new Throwabl…\n".formatted(here.getLineNumber()));
        assertThat(Screen.of(event.ansi(50)).styleOf("here = new")).isEqualTo("italic");
    }

    @Test
    void textThatIsNoTraceIsKept() {
        assertThat(rows(failure("*** masked ***\n\tat ***\n\tat a.B.c(B.java:1)\nOriginal Stack Trace:\n")))
                .isEqualTo("*** masked ***\n      at ***\n  at a.B.c(B.java:1)\n  Original Stack Trace:\n");
    }
}
