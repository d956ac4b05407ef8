package io.github.logdye.cli.read;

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
        messageStart = line.shape().textStart();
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
                && fields.get(index + 1).kind() == HeadField.FieldKind.THREAD
                && text.charAt(fields.get(index).start()) == '['
                && text.charAt(fields.get(index + 2).start()) == ']';
    }

    private void addWords(String text, int start, int end) {
        int first = start;
        while (first < end && text.charAt(first) <= ' ') {
            first++;
        }
        if (first < end) {
            for (String word : text.substring(first, end).strip().split(" +", -1)) {
                if (!addKeyed(word)) {
                    addUnnamed(word);
                }
            }
        }
    }

    private void addPunctuation(String text, HeadField field) {
        char first = text.charAt(field.start());
        if (first == '-' && field.end() - field.start() == "---".length()) {
            isBoots = true;
        } else if (Character.isDigit(first) && text.startsWith(" ---", field.end())) {
            String pid = text.substring(field.start(), field.end());
            spare.add(EventField.of("pid", pid, false, true));
        } else if (Character.isJavaIdentifierPart(first) && text.charAt(field.end() - 1) != '=') {
            // A number, or the method in java.util.logging.
            addUnnamed(text.substring(field.start(), field.end()));
        }
    }

    private void addBracketed(String content) {
        if (addIds(content) || addList(content)) {
            return;
        }
        Matcher both = content.indexOf('@') > 0 && logger.isEmpty() ? THREAD_AND_CLASS.matcher(content) : null;
        if (both != null && both.matches()) {
            if (!thread.isEmpty()) {
                addUnnamed("[" + thread + "]");
            }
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
            addUnnamed("[" + content + "]");
        }
    }

    /** Reads a request's id, or a trace's and a span's as Spring Boot joins them. */
    private boolean addIds(String content) {
        if (!isId(content)) {
            return false;
        }
        int dash = content.indexOf('-');
        if (dash >= SHORTEST_ID) {
            addField("traceId", content.substring(0, dash));
            addField("spanId", content.substring(dash + 1));
        } else {
            addField("requestId", content);
        }
        return true;
    }

    /** Reads {@code user=ada, tenant=acme}, and the application, trace and span that Spring Cloud Sleuth lists. */
    private boolean addList(String content) {
        if (content.indexOf(',') < 0 && content.indexOf('=') < 0) {
            return false;
        }
        List<String> items = List.of(content.split(", ?| ", -1));
        if (items.stream().allMatch(item -> keyEnd(item) > 0)) {
            items.forEach(this::addKeyed);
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

    private boolean addKeyed(String word) {
        int equals = keyEnd(word);
        if (equals > 0) {
            addField(word.substring(0, equals), word.substring(equals + 1));
        }
        return equals > 0;
    }

    private void addField(String key, String value) {
        if (!value.isEmpty()) {
            spare.add(EventField.of(key, value, true, false));
        }
    }

    private void addUnnamed(String words) {
        addField("", words);
    }

    /** Returns the place of the equals sign after a word's key, or -1. */
    private static int keyEnd(String word) {
        int end = 0;
        while (end < word.length()
                && (Character.isLetterOrDigit(word.charAt(end)) || "._-".indexOf(word.charAt(end)) >= 0)) {
            end++;
        }
        return word.startsWith("=", end) ? end : -1;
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
