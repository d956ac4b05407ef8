package io.github.logdye.cli.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.github.logdye.cli.json.JsonTree.JsonType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Has Jackson and our reader read one text, and demands the same verdict and the same values. */
final class JacksonOracle {
    private static final JsonFactory JACKSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(JsonTree.DEEPEST)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    /** Jackson looks only at the low byte of a hex digit, and so takes U+0130 for a 0. */
    private static final Pattern WIDE_HEX_DIGIT = Pattern.compile("\\\\u.{0,3}[^\\x00-\\xff]", Pattern.DOTALL);

    private static final List<String> INVALID = List.of();

    /** Is reused, as it is for the lines of a log. */
    private static final JsonTree TREE = new JsonTree();

    private JacksonOracle() {}

    /** Returns whether the text is valid. */
    static boolean check(String json) {
        List<String> ours = new ArrayList<>();
        // The text before the value must not count.
        if (TREE.read("é[" + json, 2)) {
            list(TREE, JsonTree.ROOT, ours);
        }
        if (!ours.isEmpty() || !WIDE_HEX_DIGIT.matcher(json).find()) {
            assertThat(ours).as(json).isEqualTo(jacksons(json));
        }
        return !ours.isEmpty();
    }

    private static void list(JsonTree tree, int value, List<String> tokens) {
        JsonType type = tree.type(value);
        if (type != JsonType.OBJECT && type != JsonType.ARRAY) {
            tokens.add(type + " " + tree.text(value));
            return;
        }
        tokens.add(type.name());
        for (int entry = tree.first(value); entry != JsonTree.NONE; entry = tree.next(entry)) {
            if (type == JsonType.OBJECT) {
                tokens.add("KEY " + tree.key(entry));
            }
            list(tree, entry, tokens);
        }
        tokens.add("END");
    }

    private static List<String> jacksons(String json) {
        List<String> tokens = new ArrayList<>();
        try (JsonParser parser = JACKSON.createParser(json)) {
            do {
                JsonToken token = parser.nextToken();
                if (token == null) {
                    return INVALID;
                }
                tokens.add(
                        switch (token) {
                            case START_OBJECT -> "OBJECT";
                            case START_ARRAY -> "ARRAY";
                            case END_OBJECT, END_ARRAY -> "END";
                            case FIELD_NAME -> "KEY " + parser.getText();
                            case VALUE_STRING -> "STRING " + parser.getText();
                            case VALUE_TRUE, VALUE_FALSE -> "BOOLEAN " + parser.getText();
                            case VALUE_NULL -> "NULL null";
                            default -> "NUMBER " + parser.getText();
                        });
            } while (!parser.getParsingContext().inRoot());
            return parser.nextToken() == null ? tokens : INVALID;
        } catch (IOException invalid) {
            return INVALID;
        }
    }
}
