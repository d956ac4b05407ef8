package io.github.logdye.internal.find;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceLineTest {
    private static TraceLine read(String line) {
        return TraceLine.of(line + "\n)) [next line]", 0, line.length());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FRAME | '\tat a.B.c(B.java:1)' | a.B | B.java:1",
                "FRAME | '    \tat app//a.B.<init>(B.java:1) ~[a (1).jar:1]' | a.B | B.java:1",
                "FRAME | at java.base@17/java.lang.Thread.run(Native Method) [3 skipped] | java.lang.Thread | Native Method",
                "FRAME | at a.B$$Lambda$1/0x0008.run(Unknown Source) | a.B$$Lambda$1 | Unknown Source",
                "FRAME | at a.BTest.pays (by card) twice(BTest.kt:9) | a.BTest | BTest.kt:9",
                "FRAME | '\t*__Flux.map ⇢ at a.B.c(B.java:19)' | a.B | B.java:19",
                "FRAME | '\treactor.Flux.map(Flux.java:6)' | reactor.Flux | Flux.java:6",
                "HEADER | java.io.IOException: disk: full | java.io.IOException | disk: full",
                "HEADER | feign.FeignException$NotFound | feign.FeignException$NotFound | ''",
                "HEADER | Caused by: a.Oops: why | a.Oops | why",
                "HEADER | Caused by: while parsing | '' | while parsing",
                "HEADER | Exception in thread \"main\" a.Oops: why | a.Oops | why",
                "HEADER | Caused by: [CIRCULAR REFERENCE: a.Oops: why] | a.Oops | why",
                "NOTE | '\t... 12 more' | '' | ''",
                "NOTE | '\t... 3 common frames omitted' | '' | ''",
                "NOTE | ' [3 skipped]' | '' | ''"
            })
    void aLineIsTakenApart(TracePart kind, String text, String name, String detail) {
        TraceLine line = read(text);

        assertThat(line.kind()).isEqualTo(kind);
        assertThat(text.substring(line.nameStart(), line.nameEnd())).isEqualTo(name);
        assertThat(text.substring(line.detailStart(), line.detailEnd())).isEqualTo(detail);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "at ",
                "at ()",
                "at noon (sharp)",
                "at 10.30 today (or so)",
                "at a.B.c(B.java:1",
                "Error: disk full",
                "com.acme.Orders: started",
                "... and so on",
                "[3 items]",
                "example.com: down"
            })
    void proseIsNoPartOfATrace(String text) {
        assertThat(read(text).kind()).isEqualTo(TracePart.OTHER);
    }
}
