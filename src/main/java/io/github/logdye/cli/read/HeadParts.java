package io.github.logdye.cli.read;

import io.github.logdye.cli.read.LineHead.FieldKind;
import io.github.logdye.cli.read.LineHead.HeadField;
import io.github.logdye.internal.text.Chars;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sorts the fields before one event's message into those that have a column, and the rest. */
final class HeadParts {
    private static final int SHORTEST_ID = 16;

    /** ZooKeeper puts the class and its line beside the thread. */
    private static final Pattern THREAD_AND_CLASS = Pattern.compile("(.*):([A-Z][\\w$]*+@\\d++)");

    boolean hasTime;
    String levelName = "";
    String logger = "";
    String thread = "";
    int messageStart;
    final List<EventField> spare = new ArrayList<>();

    /** Spring Boot's pattern has the process id before "---", and names the application before the thread. */
    private boolean isBoots;

    private int threadPlace;

    /** Takes the next line of the head. That of java.util.logging has two. */
    void add(LogLine line) {
        String text = line.text().toString();
        List<HeadField> fields = Objects.requireNonNull(line.shape().head()).fields();
        messageStart = line.shape().messageStart();
        int at = line.start();
        for (int i = 0; i < fields.size(); i++) {
            HeadField field = fields.get(i);
            if (startsMessage(text, fields, i)) {
                messageStart = field.start();
                return;
            }
            addWords(text, at, field.start());
            at = field.end();
            switch (field.kind()) {
                case TIME -> hasTime = true;
                case LEVEL -> levelName = text.substring(field.start(), at);
                case LOGGER -> logger = text.substring(field.start(), at).replace(".java:", ":");
                case THREAD -> addBracketed(text.substring(field.start(), at));
                case PUNCTUATION -> addPunctuation(text, field);
            }
        }
    }

    /** Square brackets between the logger and the message are as likely the message's own, and must not be shortened. */
    private boolean startsMessage(String text, List<HeadField> fields, int index) {
        return index == fields.size() - 3
                && !logger.isEmpty()
                && !levelName.isEmpty()
                && fields.get(index + 1).kind() == FieldKind.THREAD
                && text.charAt(fields.get(index).start()) == '['
                && text.charAt(fields.get(index + 2).start()) == ']';
    }

    private void addWords(String text, int start, int end) {
        for (int at = start, wordEnd; at < end; at = wordEnd + 1) {
            int space = Chars.indexOf(text, ' ', at, end);
            wordEnd = space < 0 ? end : space;
            if (wordEnd > at) {
                addWord(text.substring(at, wordEnd).strip());
            }
        }
    }

    private void addPunctuation(String text, HeadField field) {
        char first = text.charAt(field.start());
        if (first == '-' && field.end() - field.start() == "---".length()) {
            isBoots = true;
        } else if (Character.isDigit(first) && text.startsWith(" ---", field.end())) {
            spare.add(EventField.of("pid", text.substring(field.start(), field.end()), false, true));
        } else if (Character.isJavaIdentifierPart(first) && text.charAt(field.end() - 1) != '=') {
            // A number, or the method in java.util.logging.
            addField("", text.substring(field.start(), field.end()));
        }
    }

    private void addBracketed(String content) {
        if (isId(content)) {
            // Spring Boot joins the ids of a trace and a span.
            int dash = content.indexOf('-');
            boolean hasSpan = dash >= SHORTEST_ID;
            addField(hasSpan ? "traceId" : "requestId", hasSpan ? content.substring(0, dash) : content);
            addField("spanId", hasSpan ? content.substring(dash + 1) : "");
        } else if (!addsList(content)) {
            addThread(content);
        }
    }

    private void addThread(String content) {
        Matcher both = content.indexOf('@') > 0 && logger.isEmpty() ? THREAD_AND_CLASS.matcher(content) : null;
        if (both != null && both.matches()) {
            addField("", thread.isEmpty() ? "" : "[" + thread + "]");
            thread = both.group(1);
            logger = both.group(2);
        } else if (thread.isEmpty() && content.indexOf('|') < 0) {
            // A thread may be left out for lack of room, which Kafka Connect's "connector|task" must not be.
            thread = content;
            threadPlace = spare.size();
        } else if (isBoots) {
            spare.add(threadPlace, EventField.of("", "[" + thread + "]", true, true));
            thread = content;
            threadPlace = spare.size();
        } else {
            addField("", "[" + content + "]");
        }
    }

    /** Reads {@code user=ada, tenant=acme}, and the application, trace and span that Spring Cloud Sleuth lists. */
    private boolean addsList(String content) {
        if (content.indexOf(',') < 0 && content.indexOf('=') < 0) {
            return false;
        }
        List<String> items = List.of(content.split(", ?| ", -1));
        if (items.stream().allMatch(item -> Logfmt.keyEnd(item, 0) > 0)) {
            items.forEach(this::addWord);
            return true;
        }
        if (items.size() != 3 || !items.stream().skip(1).allMatch(id -> id.isEmpty() || isId(id))) {
            return false;
        }
        if (!items.get(0).isEmpty()) {
            spare.add(EventField.of("", "[" + items.get(0) + "]", true, true));
        }
        addField("traceId", items.get(1));
        addField("spanId", items.get(2));
        return true;
    }

    private void addWord(String word) {
        int equals = Logfmt.keyEnd(word, 0);
        addField(word.substring(0, Math.max(0, equals)), word.substring(equals + 1));
    }

    private void addField(String key, String value) {
        if (!value.isEmpty()) {
            spare.add(EventField.of(key, value, true, false));
        }
    }

    private static boolean isId(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!HexFormat.isHexDigit(text.charAt(i)) && text.charAt(i) != '-') {
                return false;
            }
        }
        return text.length() >= SHORTEST_ID;
    }
}
