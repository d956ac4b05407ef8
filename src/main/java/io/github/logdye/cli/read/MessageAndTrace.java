package io.github.logdye.cli.read;

import io.github.logdye.cli.read.FieldNames.Use;
import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.Template;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import java.util.List;

/**
 * An event's message and trace, from whichever members its format has for them.
 *
 * @param spareArguments those that the message has no place for
 */
record MessageAndTrace(boolean hasMessage, String message, Trace trace, List<Member> spareArguments) {
    /** Takes the members that it uses, and those that only repeat them. */
    static MessageAndTrace of(Members members, Redaction redaction) {
        Member written = members.take(Use.MESSAGE, member -> member);
        String message = written == null ? "" : written.text();
        List<Member> spare = List.of();
        List<Member> arguments = members.take(Use.ARGUMENTS, m -> m.isArray() ? Json.items(m.text()) : null);
        if (members.has("formattedMessage")) {
            // Only the template shows which arguments are secret, so the message is filled in again.
            String template = members.take(Use.MESSAGE, m -> m.key().equals("message") ? m.text() : null);
            message = template == null || arguments == null ? message : template;
            arguments = template == null ? null : arguments;
        }
        if (arguments != null) {
            Template template = Template.of(message, arguments.size());
            message = filled(template, arguments, redaction);
            spare = arguments.subList(template.shownArguments(), arguments.size());
        }
        message = withFullMessage(message, members);

        Trace trace = members.take(Use.TRACE, member -> JsonTraces.read(member, members));
        int traceStart = traceStart(message);
        Trace inMessage = traceStart < 0 ? Trace.NONE : JsonTraces.ofText(message.substring(traceStart));
        if (traceStart >= 0 && (trace == null || trace.equals(inMessage))) {
            trace = inMessage;
            message = message.substring(0, traceStart).stripTrailing();
        }
        if (trace != null) {
            dropRepeats(trace, members);
        }
        return new MessageAndTrace(written != null, message, trace == null ? Trace.NONE : trace, spare);
    }

    /** Fills it as SLF4J does. */
    private static String filled(Template template, List<Member> arguments, Redaction redaction) {
        StringBuilder message = new StringBuilder(template.literal(0));
        for (int i = 0; i < template.shownArguments(); i++) {
            boolean isSecret = redaction.masksArgumentAfter(template.literal(i));
            message.append(isSecret ? Mask.HIDDEN : arguments.get(i).text()).append(template.literal(i + 1));
        }
        return message.toString();
    }

    private static String withFullMessage(String message, Members members) {
        String full = members.take(
                Use.FULL_MESSAGE, m -> m.text().startsWith(message) || traceStart(m.text()) == 0 ? m.text() : null);
        if (full == null) {
            return message;
        }
        return full.startsWith(message) ? full : message + "\n" + full;
    }

    /** Returns the start of the first line that is an exception's header and has frames below it, or -1. */
    private static int traceStart(String text) {
        int frames = text.indexOf('\n') < 0 ? -1 : text.indexOf("\n\tat ");
        for (Lines line = new Lines(text, 0, frames); frames > 0 && line.next(); ) {
            if (TraceLine.of(text, line.start(), line.end()).kind() == TracePart.HEADER) {
                return line.start();
            }
        }
        return -1;
    }

    private static void dropRepeats(Trace trace, Members members) {
        Thrown first = trace.all().get(0);
        members.drop(Use.ERROR_TYPE, type -> type.isNull() || first.header().startsWith(type.text()));
        String message = first.message();
        members.drop(
                Use.ERROR_MESSAGE,
                m -> m.isNull()
                        || message.startsWith(JsonTraces.cleaned(m.text()).stripTrailing()));
        // JBoss can write a trace both as objects and as text.
        members.drop(Use.TRACE, m -> m.key().equals("stackTrace") && m.text().startsWith(": " + first.type()));
    }

    int lineCount() {
        long count = message.lines().count();
        for (Thrown thrown : trace.all()) {
            count += 1 + thrown.message().lines().count() + thrown.entries().size();
        }
        return (int) count;
    }
}
