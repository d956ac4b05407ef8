package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.NONE;

import io.github.logdye.cli.json.JsonTree.JsonType;
import io.github.logdye.highlight.internal.Template;
import io.github.logdye.highlight.internal.message.TraceLine;
import org.jspecify.annotations.Nullable;

/** Logback's {@code JsonEncoder} writes the parts of a message and of a trace. This puts them together. */
final class LogbackJson {
    private static final String NATIVE_METHOD = "-2";

    private LogbackJson() {}

    /** Fills a template as SLF4J does, and returns the first argument that is left over, or {@code NONE}. */
    static int fill(String template, JsonTree tree, int firstArgument, StringBuilder out) {
        int count = 0;
        for (int argument = firstArgument; argument != NONE; argument = tree.next(argument)) {
            count++;
        }
        Template parts = Template.of(template, count);
        out.append(parts.literal(0));
        int argument = firstArgument;
        for (int i = 1; i <= parts.shownArguments(); i++, argument = tree.next(argument)) {
            out.append(tree.text(argument)).append(parts.literal(i));
        }
        return argument;
    }

    /** Returns a trace as Logback prints it, or null if the value has another form. */
    static @Nullable String trace(JsonTree tree, int throwable) {
        StringBuilder out = new StringBuilder();
        return append(tree, throwable, "", "", out) ? out.toString() : null;
    }

    private static boolean append(JsonTree tree, int throwable, String indent, String caption, StringBuilder out) {
        int type = tree.member(throwable, "className");
        if (type == NONE) {
            return false;
        }
        out.append(indent).append(caption).append(tree.text(type));
        int message = tree.member(throwable, "message");
        out.append(tree.is(message, JsonType.STRING) ? ": " + tree.text(message) : "")
                .append('\n');

        for (int step = tree.first(tree.member(throwable, "stepArray")); step != NONE; step = tree.next(step)) {
            if (!appendFrame(tree, step, out.append(indent))) {
                return false;
            }
        }
        int common = tree.member(throwable, "commonFramesCount");
        if (common != NONE) {
            out.append(indent).append("\t... ").append(tree.text(common)).append(" common frames omitted\n");
        }

        for (int other = tree.first(tree.member(throwable, "suppressed")); other != NONE; other = tree.next(other)) {
            if (!append(tree, other, indent + "\t", TraceLine.SUPPRESSED, out)) {
                return false;
            }
        }
        int cause = tree.member(throwable, "cause");
        return cause == NONE || tree.is(cause, JsonType.NULL) || append(tree, cause, indent, TraceLine.CAUSED_BY, out);
    }

    private static boolean appendFrame(JsonTree tree, int step, StringBuilder out) {
        int type = tree.member(step, "className");
        int method = tree.member(step, "methodName");
        int file = tree.member(step, "fileName");
        int number = tree.member(step, "lineNumber");
        if (type == NONE || method == NONE || number == NONE) {
            return false;
        }
        String line = tree.text(number);
        // A missing name may be written as null or as "null".
        String name = file == NONE ? "null" : tree.text(file);
        out.append("\tat ")
                .append(tree.text(type))
                .append('.')
                .append(tree.text(method))
                .append('(');
        if (line.equals(NATIVE_METHOD)) {
            out.append("Native Method");
        } else if (name.equals("null")) {
            out.append("Unknown Source");
        } else {
            out.append(name).append(line.startsWith("-") ? "" : ":" + line);
        }
        out.append(")\n");
        return true;
    }
}
