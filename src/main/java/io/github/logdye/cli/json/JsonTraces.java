package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.NONE;

import io.github.logdye.cli.json.JsonTree.JsonType;
import io.github.logdye.internal.read.TraceReader;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceEntry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds one trace from the nested objects in which a format writes its exceptions and frames. */
final class JsonTraces {
    private static final String NATIVE_METHOD = "-2";

    private final JsonTree tree;
    private final TraceKeys keys;
    private final List<Thrown> all = new ArrayList<>();

    private JsonTraces(JsonTree tree, TraceKeys keys) {
        this.tree = tree;
        this.keys = keys;
    }

    /** Returns null if the value has another form. */
    static @Nullable Trace read(JsonTree tree, int throwable, TraceKeys keys) {
        int frames = tree.member(throwable, keys.frames());
        if (tree.is(frames, JsonType.STRING)) {
            return ofText(tree.text(frames));
        }
        JsonTraces traces = new JsonTraces(tree, keys);
        return traces.add(throwable, 0, "", List.of()) ? new Trace(traces.all) : null;
    }

    static Trace ofText(String printed) {
        return printed.isBlank() ? Trace.NONE : TraceReader.read(cleaned(printed));
    }

    private boolean add(int throwable, int depth, String caption, List<TraceEntry> enclosing) {
        int type = tree.member(throwable, keys.type());
        int message = tree.member(throwable, "message");
        // JBoss writes an exception that comes a second time as a message alone.
        boolean isCircular = !caption.isEmpty() && tree.member(throwable, "refId") != NONE;
        if (type == NONE && !isCircular) {
            return false;
        }
        List<TraceEntry> frames = new ArrayList<>();
        for (int frame = tree.first(tree.member(throwable, keys.frames())); frame != NONE; frame = tree.next(frame)) {
            TraceEntry entry = frame(frame);
            if (entry == null) {
                return false;
            }
            frames.add(entry);
        }
        String words = tree.is(message, JsonType.STRING) ? tree.text(message) : "";
        String header =
                type == NONE ? words : tree.text(type) + (tree.is(message, JsonType.STRING) ? ": " + words : "");
        all.add(Thrown.parse(
                depth, (caption + cleaned(header)).stripTrailing(), entries(throwable, frames, enclosing)));
        for (int other = tree.first(tree.member(throwable, "suppressed")); other != NONE; other = tree.next(other)) {
            if (!add(other, depth + 1, Thrown.SUPPRESSED, frames)) {
                return false;
            }
        }
        int cause = tree.member(throwable, keys.cause());
        if (cause == NONE || tree.is(cause, JsonType.NULL)) {
            return true;
        }
        return add(
                keys.causeWrapper().isEmpty() ? cause : tree.member(cause, keys.causeWrapper()),
                depth,
                Thrown.CAUSED_BY,
                frames);
    }

    /** Where a format repeats the enclosing exception's frames, they are counted, as the JDK does. */
    private List<TraceEntry> entries(int throwable, List<TraceEntry> frames, List<TraceEntry> enclosing) {
        int shared = 0;
        while (keys.commonCount().isEmpty()
                && shared < Math.min(frames.size(), enclosing.size())
                && frames.get(frames.size() - 1 - shared).equals(enclosing.get(enclosing.size() - 1 - shared))) {
            shared++;
        }
        int written = keys.commonCount().isEmpty() ? NONE : tree.member(throwable, keys.commonCount());
        String count = written == NONE ? Integer.toString(shared) : cleaned(tree.text(written));
        List<TraceEntry> entries = new ArrayList<>(frames.subList(0, frames.size() - shared));
        if (!count.equals("0")) {
            entries.add(new TraceEntry.Omitted("... " + count + " " + keys.commonWords()));
        }
        return entries;
    }

    private @Nullable TraceEntry frame(int frame) {
        int type = tree.member(frame, keys.frame().type());
        int method = tree.member(frame, keys.frame().method());
        if (type == NONE || method == NONE) {
            return null;
        }
        String className = cleaned(tree.text(type));
        String place = cleaned(place(frame, className));
        String text = "at " + className + "." + cleaned(tree.text(method)) + "(" + place + ")";
        return new TraceEntry.TextFrame(text, className, place, "");
    }

    private String place(int frame, String className) {
        int number = tree.member(frame, keys.frame().line());
        String line = number == NONE ? "-1" : tree.text(number);
        int file = tree.member(frame, keys.frame().file());
        // A missing name may be written as null or as "null".
        String name = file == NONE ? "null" : tree.text(file);
        if (keys.frame().file().isEmpty() && !line.startsWith("-")) {
            name = usualFile(className);
        }
        if (line.equals(NATIVE_METHOD)) {
            return "Native Method";
        }
        return name.equals("null") ? "Unknown Source" : line.startsWith("-") ? name : name + ":" + line;
    }

    /** An IDE links a frame only if it names a file. */
    private static String usualFile(String className) {
        int start = className.lastIndexOf('.') + 1;
        int inner = className.indexOf('$', start + 1);
        return className.substring(start, inner < 0 ? className.length() : inner) + ".java";
    }

    private static String cleaned(String logged) {
        return LoggedText.KEEPING_LINES.clean(logged).toString();
    }
}
