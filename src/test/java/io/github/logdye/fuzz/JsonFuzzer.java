package io.github.logdye.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.logdye.logback.JsonStripping;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** However a JSON string spells its sequences, Jackson reads the stripped JSON as the stripped strings. */
public final class JsonFuzzer {
    private static final ObjectMapper JACKSON = new ObjectMapper();
    private static final String SHORT_ESCAPED = "\"\\/\b\f\n\r\t";

    private JsonFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        int spellings = data.consumeInt();
        Alphabet.check(Alphabet.ESCAPES.text(data.consumeRemainingAsBytes()), text -> {
            StringJoiner json = new StringJoiner(", ", "[", "]");
            List<String> expected = new ArrayList<>();
            for (String value : text.split(",", -1)) {
                json.add(quoted(value, spellings));
                expected.add(RegexStrip.ofText(value));
            }
            String stripped = JsonStripping.strip(json.toString());
            assertEquals(expected, JACKSON.readValue(stripped, List.class));
            assertEquals(stripped, JsonStripping.strip(stripped));
            assertTrue(isSubsequence(stripped, json.toString()), "what stays keeps its spelling");
            assertTrue(isSubsequence(JsonStripping.strip(text), text), "what is not JSON only loses characters");
        });
    }

    private static String quoted(String value, int spellings) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            int spelling = Integer.rotateRight(spellings, 2 * i) & 3;
            int shortForm = SHORT_ESCAPED.indexOf(c);
            if (spelling < 2 && shortForm >= 0) {
                json.append('\\').append("\"\\/bfnrt".charAt(shortForm));
            } else if (spelling < 3 && c >= ' ' && c != '"' && c != '\\') {
                json.append(c);
            } else {
                json.append("\\u").append((i % 2 == 0 ? "%04x" : "%04X").formatted((int) c));
            }
        }
        return json.append('"').toString();
    }

    private static boolean isSubsequence(String part, String whole) {
        int matched = 0;
        for (int i = 0; i < whole.length() && matched < part.length(); i++) {
            matched += whole.charAt(i) == part.charAt(matched) ? 1 : 0;
        }
        return matched == part.length();
    }
}
