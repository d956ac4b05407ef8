package io.github.logdye.cli.read;

import io.github.logdye.cli.read.FieldNames.Use;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.internal.trace.TraceReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a trace that JSON holds as text, as an array of lines or frames, or as nested objects. */
final class JsonTraces {
    private static final String NATIVE_METHOD = "-2";

    private final List<Thrown> all = new ArrayList<>();

    private JsonTraces() {}

    /** Returns null if the value is no trace. An array of frames takes its header from the event's other members. */
    static @Nullable Trace read(Member value, Members event) {
        Trace trace = switch (value.type()) {
            // JBoss starts it as if it followed the message.
            case VALUE_STRING ->
                ofText(value.text().startsWith(": ") ? value.text().substring(2) : value.text());
            case START_ARRAY -> ofArray(value, event);
            case START_OBJECT -> ofObject(Json.object(value.text()));
            default -> Trace.NONE;
        };
        return trace.isEmpty() ? null : trace;
    }

    static Trace ofText(String printed) {
        return printed.isBlank() ? Trace.NONE : TraceReader.read(cleaned(printed));
    }

    private static Trace ofArray(Member array, Members event) {
        if (Json.items(array.text()).stream().allMatch(Member::isString)) {
            return ofText(String.join("\n", array.texts()));
        }
        List<TraceEntry> frames = frames(array);
        String header = Stream.of(Use.ERROR_TYPE, Use.ERROR_MESSAGE)
                .flatMap(use ->
                        event.left(use).stream().filter(part -> !part.isNull()).limit(1))
                .map(Member::text)
                .collect(Collectors.joining(": "));
        return frames == null ? Trace.NONE : new Trace(List.of(Thrown.parse(0, cleaned(header), frames)));
    }

    private static Trace ofObject(Map<String, Member> throwable) {
        Member frames = framesOf(throwable);
        if (frames != null && frames.isString()) {
            return ofText(frames.text());
        }
        JsonTraces traces = new JsonTraces();
        return frames != null && traces.add(throwable, 0, "", List.of()) ? new Trace(traces.all) : Trace.NONE;
    }

    private static @Nullable Member framesOf(Map<String, Member> throwable) {
        return first(throwable, "stepArray", "extendedStackTrace", "frames", "stacktrace", "stackTrace", "stack");
    }

    private boolean add(Map<String, Member> throwable, int depth, String caption, List<TraceEntry> enclosing) {
        Member type = first(throwable, "className", "name", "exceptionType", "type");
        // JBoss writes an exception that comes a second time as a message alone.
        boolean isCircular = !caption.isEmpty() && throwable.containsKey("refId");
        List<TraceEntry> frames = frames(framesOf(throwable));
        if ((type == null && !isCircular) || frames == null) {
            return false;
        }
        String header = Stream.of(type, first(throwable, "message"))
                .filter(Objects::nonNull)
                .map(Member::text)
                .collect(Collectors.joining(": "));
        all.add(Thrown.parse(depth, caption + cleaned(header).stripTrailing(), entries(throwable, frames, enclosing)));
        Member suppressed = first(throwable, "suppressed");
        for (Member other : suppressed == null ? List.<Member>of() : Json.items(suppressed.text())) {
            if (!add(Json.object(other.text()), depth + 1, TraceLine.SUPPRESSED, frames)) {
                return false;
            }
        }
        Member cause = first(throwable, "cause", "causedBy");
        if (cause != null && cause.key().equals("causedBy")) {
            cause = Json.object(cause.text()).getOrDefault("exception", cause);
        }
        return cause == null || add(Json.object(cause.text()), depth, TraceLine.CAUSED_BY, frames);
    }

    /** Where a format repeats the enclosing exception's frames, they are counted, as the JDK does. */
    private static List<TraceEntry> entries(
            Map<String, Member> throwable, List<TraceEntry> frames, List<TraceEntry> enclosing) {
        Member written = first(throwable, "commonFramesCount", "commonElementCount");
        int shared = 0;
        while (written == null
                && throwable.containsKey("frames")
                && shared < Math.min(frames.size(), enclosing.size())
                && frames.get(frames.size() - 1 - shared).equals(enclosing.get(enclosing.size() - 1 - shared))) {
            shared++;
        }
        String count = written == null ? Integer.toString(shared) : cleaned(written.wholeNumber());
        List<TraceEntry> entries = new ArrayList<>(frames.subList(0, frames.size() - shared));
        if (!count.equals("0")) {
            String ending = throwable.containsKey("commonFramesCount") ? " common frames omitted" : " more";
            entries.add(TraceEntry.of(TracePart.NOTE, "... " + count + ending));
        }
        return entries;
    }

    /** Returns null if any item is no frame. */
    private static @Nullable List<TraceEntry> frames(@Nullable Member array) {
        List<TraceEntry> frames = new ArrayList<>();
        for (Member item : array == null ? List.<Member>of() : Json.items(array.text())) {
            Map<String, Member> frame = Json.object(item.text());
            Member type = first(frame, "className", "class");
            Member method = first(frame, "methodName", "method");
            if (type == null || method == null) {
                return null;
            }
            String className = cleaned(type.text());
            String text =
                    "at " + className + "." + cleaned(method.text()) + "(" + cleaned(place(frame, className)) + ")";
            frames.add(TraceEntry.frame(text, className, ""));
        }
        return frames;
    }

    private static String place(Map<String, Member> frame, String className) {
        Member number = first(frame, "lineNumber", "line");
        String line = number == null ? "-1" : number.wholeNumber();
        if (line.equals(NATIVE_METHOD)) {
            return "Native Method";
        }
        // A missing name may be written as null or as "null".
        Member file = first(frame, "fileName", "file");
        if (file == null || file.text().equals("null")) {
            return line.startsWith("-") ? "Unknown Source" : usualFile(className) + ":" + line;
        }
        return line.startsWith("-") ? file.text() : file.text() + ":" + line;
    }

    /** JBoss names no file, and an IDE links a frame only if it has one. */
    private static String usualFile(String className) {
        int start = className.lastIndexOf('.') + 1;
        int inner = className.indexOf('$', start + 1);
        return className.substring(start, inner < 0 ? className.length() : inner) + ".java";
    }

    private static @Nullable Member first(Map<String, Member> object, String... keys) {
        for (String key : keys) {
            Member member = object.get(key);
            if (member != null && !member.isNull()) {
                return member;
            }
        }
        return null;
    }

    static String cleaned(String logged) {
        return LoggedText.KEEPING_LINES.clean(logged).toString();
    }
}
