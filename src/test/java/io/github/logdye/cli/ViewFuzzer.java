package io.github.logdye.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.github.logdye.testing.Screen;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** On any log, view obeys nothing and its colour changes no text, and html closes what it opens. */
public final class ViewFuzzer {
    /** A byte from 128 up stands for one of these, since a fuzzer would seldom spell them. */
    private static final List<String> WORDS = List.of(
            "{\"level\":\"WARN\",\"message\":\"",
            "{\"loggerName\":\"L\",\"level\":\"INFO\",\"message\":\"{}",
            "{\"level\":3,\"short_message\":\"",
            "\",\"stack_trace\":\"",
            "\",\"full_message\":\"",
            "\",\"logger\":\"",
            "\",\"thread\":\"",
            "\",\"timestamp\":\"",
            "\",\"arguments\":[\"",
            "\",\"mdc\":{\"k\":\"",
            "\",\"throwable\":{\"className\":\"",
            "\"}\n",
            "\"}}\n",
            "\"]}\n",
            "\\n",
            "\\tat a.B.c(B.java:1)",
            "\\u001b[",
            "\\ud83d",
            "2026-12-21T09:58:16",
            "Dec 21, 2026 9:57:36 AM a.B c\n",
            "INFO",
            "SEVERE: ",
            "a-1 | ",
            "[pod/a] ",
            "a.Error: ",
            "Caused by: ",
            "\tat a.B.c(B.java:1)\n",
            "! ",
            "\033[31m",
            "\u009b",
            "日",
            "😀");

    private ViewFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        String width = "--width=" + (data.consumeBoolean() ? "auto" : data.consumeInt(20, 200));
        String traces = data.consumeBoolean() ? "--stack-traces=compact" : "--stack-traces=full";
        // The first line rules out gzip and UTF-16.
        StringBuilder text = new StringBuilder("> \n");
        for (byte b : data.consumeRemainingAsBytes()) {
            text.append(b >= 0 ? String.valueOf((char) b) : WORDS.get(b & (WORDS.size() - 1)));
        }
        byte[] log = text.toString().getBytes(StandardCharsets.UTF_8);

        Run plain = Run.of(log, "view", width, traces, "--color=never");
        Run coloured = Run.of(log, "view", width, traces, "--color=256");
        String page = Run.of(log, "html", traces).text();

        assertEquals("", plain.stderr);
        assertEquals(plain.text(), Screen.of(coloured.text()).text());
        assertTrue(plain.text().indexOf('\033') < 0);
        for (String tag : List.of("details", "summary", "span")) {
            assertEquals(page.split("<" + tag, -1).length, page.split("</" + tag, -1).length, tag);
        }
    }
}
