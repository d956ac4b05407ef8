package io.github.logdye.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceLiteralsTest {
    private static String shown(String source) {
        return SourceLiterals.hiddenIn(source, "…");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            getConnection(url, "admin", "hunter2");             | getConnection(url, "…", "…");
            open("correct horse battery staple");               | open("…");
            open("Correct Horse Battery Staple");               | open("…");
            login(user, "My dog has fleas");                    | login(user, "…");
            send("Bearer abc123def");                           | send("…");
            get("https://ada:pw@example.com/a");                | get("…");
            get("/orders?key=abc");                             | get("…");
            post("/services/T0000/B0000/XXXXXXXX");             | post("…");
            open("a\\"b", "hunter2");                           | open("…", "…");
            open('"', "hunter2");                               | open('"', "…");
            open(new char[] {'p', 'w'});                        | open(new char[] {'…', '…'});
            open("${env["hunter2"]}", x)                        | open("…", x)
            open(a /* was hunter2 */, b); // or hunter3         | open(a , b);
            throw new IllegalStateException("no user hunter2"); | throw new IllegalStateException("…");
            """)
    void whatCouldBeASecretIsHidden(String source, String expected) {
        assertThat(shown(source).strip()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "throw new IllegalStateException(\"out of stock\");",
                "throw new AuthException(\"Wrong password for \" + user);",
                "log.info(\"Order {} placed, with %d items\", id);",
                "check(ready, \"The shelf isn't ready.\");",
                "client.put().uri(\"/v1/reserved/{id}\", id);",
                "get(\"http://stock:8080/orders/\" + id + \"/\");",
                "join(\", \", \"\");"
            })
    void aSentenceOrAPathStays(String source) {
        assertThat(shown(source)).isEqualTo(source);
    }

    @Test
    void everyLineKeepsItsNumber() {
        assertThat(shown("/* a\n b */ run(\"\"\"\n  user: ada\r\n  pass: \"hunter2\"\n  \"\"\".strip(), \"open\nend"))
                .isEqualTo("\n  run(\"\"\"\n  …\r\n  …\n  \"\"\".strip(), \"…\"\nend");
    }
}
