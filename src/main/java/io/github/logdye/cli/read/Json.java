package io.github.logdye.cli.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads the members of a JSON object or array. Text that is not valid, or passes the limits, has none. */
final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            // Python writes NaN and Infinity so.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(128).build())
            .build();

    /** An object with a longer key stays JSON, since its key would be repeated before each of its members. */
    private static final int LONGEST_PARENT_KEY = 64;

    private final String text;
    private final JsonParser parser;
    private final Predicate<String> isOpened;
    private final List<Member> members = new ArrayList<>();

    private Json(String text, JsonParser parser, Predicate<String> isOpened) {
        this.text = text;
        this.parser = parser;
        this.isOpened = isOpened;
    }

    /** Returns an object's members in order. In place of some nested objects stand their own, with dotted keys. */
    static List<Member> flattened(String object, Predicate<String> isOpened) {
        return read(object, JsonToken.START_OBJECT, isOpened);
    }

    static Map<String, Member> object(String object) {
        Map<String, Member> byKey = new LinkedHashMap<>();
        flattened(object, key -> false).forEach(member -> byKey.putIfAbsent(member.key(), member));
        return byKey;
    }

    static List<Member> items(String array) {
        return read(array, JsonToken.START_ARRAY, key -> false);
    }

    private static List<Member> read(String text, JsonToken start, Predicate<String> isOpened) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() != start) {
                return List.of();
            }
            Json json = new Json(text, parser, isOpened);
            json.readMembers("");
            return parser.nextToken() == null ? json.members : List.of();
        } catch (IOException invalid) {
            return List.of();
        }
    }

    private void readMembers(String parent) throws IOException {
        for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
            String key = "";
            if (token == JsonToken.FIELD_NAME) {
                key = parent.isEmpty() ? parser.currentName() : parent + "." + parser.currentName();
                token = parser.nextToken();
            }
            if (token.isStructStart()) {
                readNested(key, token);
            } else {
                members.add(new Member(key, token, parser.getText()));
            }
        }
    }

    private void readNested(String key, JsonToken type) throws IOException {
        int start = (int) parser.currentTokenLocation().getCharOffset();
        int count = members.size();
        if (type == JsonToken.START_OBJECT
                && !key.isEmpty()
                && key.length() <= LONGEST_PARENT_KEY
                && isOpened.test(key)) {
            readMembers(key);
        } else {
            parser.skipChildren();
        }
        if (members.size() == count) {
            String written =
                    text.substring(start, (int) parser.currentLocation().getCharOffset());
            members.add(new Member(key, type, written));
        }
    }
}
