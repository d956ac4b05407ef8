package io.github.logdye.cli.json;

import java.nio.charset.StandardCharsets;

/** The command line's JSON reader accepts what Jackson accepts, and finds the same values in it. */
public final class JsonTreeFuzzer {
    private JsonTreeFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        JacksonOracle.check(text);
        JacksonOracle.check("{\"a\":[" + text + "]}");
        JacksonOracle.check("\"" + text + "\"");
    }
}
