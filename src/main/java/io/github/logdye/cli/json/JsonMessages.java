package io.github.logdye.cli.json;

import static io.github.logdye.cli.json.JsonTree.NONE;

import io.github.logdye.internal.find.Template;
import java.util.List;

/** Puts together an event's message and the text of its trace, from whichever fields its format has for them. */
final class JsonMessages {
    private JsonMessages() {}

    static boolean isIn(JsonFields fields) {
        return fields.has(FieldUse.MESSAGE) || fields.has(FieldUse.TEMPLATE) || fields.has(FieldUse.MESSAGE_AND_TRACE);
    }

    static MessageAndTrace of(JsonFields fields, JsonTree tree) {
        String trace = fields.has(FieldUse.TRACE) ? trace(fields) : "";
        if (fields.has(FieldUse.MESSAGE_AND_TRACE)) {
            return MessageAndTrace.split(fields.text(FieldUse.MESSAGE_AND_TRACE), trace);
        }
        String message = fields.has(FieldUse.MESSAGE) ? fields.text(FieldUse.MESSAGE) : filledTemplate(fields, tree);
        return fields.has(FieldUse.FULL_MESSAGE)
                ? withFullMessage(message, trace, fields)
                : new MessageAndTrace(message, trace);
    }

    private static String trace(JsonFields fields) {
        List<String> lines = fields.strings(fields.value(FieldUse.TRACE));
        String trace = lines.size() == 1 ? lines.get(0) : String.join("\n", lines);
        // JBoss starts it as if it followed the message.
        return trace.startsWith(": ") ? trace.substring(": ".length()) : trace;
    }

    private static MessageAndTrace withFullMessage(String message, String trace, JsonFields fields) {
        String full = fields.text(FieldUse.FULL_MESSAGE);
        String rest = full.startsWith(message) ? full.substring(message.length()) : null;
        if (trace.isEmpty() && MessageAndTrace.traceStart(full) == 0) {
            return new MessageAndTrace(message, full);
        }
        if (trace.isEmpty() && rest != null) {
            return rest.contains("\n\tat ")
                    ? new MessageAndTrace(message, rest.stripLeading())
                    : new MessageAndTrace(full, "");
        }
        if (rest == null || !rest.strip().equals(trace.strip())) {
            fields.keep(FieldUse.FULL_MESSAGE);
        }
        return new MessageAndTrace(message, trace);
    }

    /** Fills it as SLF4J does. An argument that is left over becomes a field. */
    private static String filledTemplate(JsonFields fields, JsonTree tree) {
        int arguments = fields.value(FieldUse.ARGUMENTS);
        int count = arguments == NONE ? 0 : fields.strings(arguments).size();
        Template parts = Template.of(fields.text(FieldUse.TEMPLATE), count);
        StringBuilder message = new StringBuilder(parts.literal(0));
        for (int i = 1, argument = tree.first(arguments); argument != NONE; i++, argument = tree.next(argument)) {
            if (i <= parts.shownArguments()) {
                message.append(tree.text(argument)).append(parts.literal(i));
            } else {
                fields.keep("argument", argument);
            }
        }
        return message.toString();
    }
}
