package io.github.logdye.logback.internal.mask;

import io.github.logdye.internal.find.Template;
import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.mask.Secret;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Masks a message as it reads once formatted, and cuts each secret out of the template or the argument that it came
 * from. JSON encoders write those apart, and layouts style the arguments.
 */
@SuppressWarnings("ReferenceEquality")
final class MessageMask {
    /** Stands for any argument, while the template alone is searched. */
    private static final String BLANK = "a_z";

    private final Mask mask;
    private final ValueMask values;

    MessageMask(Mask mask, ValueMask values) {
        this.mask = mask;
        this.values = values;
    }

    /** Returns the same object if there is no secret. */
    Message apply(Message message) {
        String template = message.template();
        Object[] arguments = message.arguments();
        if (arguments == null || arguments.length == 0) {
            String masked = template == null ? null : mask.apply(template);
            return masked == template ? message : new Message(masked, arguments);
        }
        Formatted text = new Formatted(Template.of(template == null ? "" : template, arguments.length), arguments);
        if (!hasSuspectArgument(text, arguments) && mask.find(text.whole).isEmpty()) {
            return message;
        }
        Object[] masked = withKnownValuesHidden(text, arguments);
        Formatted rest = new Formatted(text.template, masked);
        List<Secret> secrets = mask.find(rest.whole);
        if (!secrets.isEmpty() && secrets.get(0).replacement().equals(Mask.WITHHELD)) {
            return Message.WITHHELD;
        }
        boolean differs = !secrets.isEmpty();
        String cutTemplate = differs ? cut(rest, secrets, masked) : template;
        for (int i = 0; i < masked.length; i++) {
            masked[i] = values.argument(masked[i]);
            differs |= masked[i] != arguments[i];
        }
        return differs ? new Message(cutTemplate, masked) : message;
    }

    /** Looks for what the formatted text may not show, such as a URL's password with a space in it. */
    private boolean hasSuspectArgument(Formatted text, @Nullable Object[] arguments) {
        for (int i = 0; i < text.count; i++) {
            if (text.hasFailed(i)
                    || (text.whole.startsWith("@", text.end(i)) && text.startOfRunBefore(i, ":/") < text.start(i))
                    || followsName(text, i)
                    || LogstashMarkers.isOne(arguments[i])) {
                return true;
            }
        }
        return text.count < arguments.length;
    }

    /** In "with password {}" and "token [{}]", the template tells what no reader of the text could be sure of. */
    private boolean followsName(Formatted text, int argument) {
        int end = text.startOfRunBefore(argument, " [(<#");
        if (end == text.start(argument)) {
            return false;
        }
        end -= text.whole.startsWith(" is", end - " is".length()) ? " is".length() : 0;
        return end > text.literalStart(argument) && mask.hasSecretNameBefore(text.whole, end);
    }

    /** Where the template or a map says what a value is, all of it is hidden, whatever spaces or brackets it holds. */
    private @Nullable Object[] withKnownValuesHidden(Formatted text, @Nullable Object[] arguments) {
        Object[] blanks = new Object[arguments.length];
        Arrays.fill(blanks, BLANK);
        Formatted outline = new Formatted(text.template, blanks);
        BitSet secretStarts = new BitSet();
        mask.find(outline.whole).forEach(secret -> secretStarts.set(secret.start()));
        Object[] masked = Arrays.copyOf(arguments, arguments.length, Object[].class);
        for (int i = 0; i < text.count; i++) {
            if (followsName(text, i) || secretStarts.get(outline.start(i))) {
                masked[i] = values.hidden(arguments[i]);
            } else if (text.hasFailed(i)) {
                masked[i] = ValueMask.FAILED;
            } else if (ValueMask.hasMembers(arguments[i]) || LogstashMarkers.isOne(arguments[i])) {
                masked[i] = values.argument(arguments[i]);
            }
        }
        return masked;
    }

    /** Changes the arguments, and returns the new template. */
    private String cut(Formatted text, List<Secret> secrets, @Nullable Object[] arguments) {
        Cutter cutter = new Cutter(secrets);
        StringBuilder template = new StringBuilder();
        for (int i = 0; i < text.count; i++) {
            String literal = cutter.literal(text.whole, text.literalStart(i), text.start(i));
            template.append(literal.replace("{}", "\\{}")).append(literal.endsWith("\\") ? "\\{}" : "{}");
            List<Secret> within = cutter.within(text.start(i), text.end(i));
            if (!within.isEmpty()) {
                String own = text.whole.substring(text.start(i), text.end(i));
                // In "{}={}" too, the value is hidden whole.
                int nameEnd = text.startOfRunBefore(i, " =:\"'");
                boolean isWhole = within.get(0).start() == 0
                        && nameEnd < text.start(i)
                        && mask.hasSecretNameBefore(text.whole, nameEnd);
                arguments[i] = ValueMask.cut(
                        arguments[i], own, isWhole ? List.of(new Secret(0, own.length(), Mask.HIDDEN)) : within);
            }
        }
        String last = cutter.literal(text.whole, text.literalStart(text.count), text.whole.length());
        return template.append(text.count < arguments.length ? last.replace("{}", "\\{}") : last)
                .toString();
    }

    /** Deals the secrets of a text out to its parts, from left to right. The part that one starts in gets its mark. */
    private static final class Cutter {
        private final List<Secret> secrets;
        private int next;

        Cutter(List<Secret> secrets) {
            this.secrets = secrets;
        }

        String literal(String text, int start, int end) {
            return Secret.replaceAll(text.substring(start, end), within(start, end));
        }

        List<Secret> within(int start, int end) {
            List<Secret> parts = new ArrayList<>();
            for (; start < end && next < secrets.size() && secrets.get(next).start() < end; next++) {
                Secret secret = secrets.get(next);
                String mark = secret.start() < start ? "" : secret.replacement();
                parts.add(new Secret(Math.max(0, secret.start() - start), Math.min(secret.end(), end) - start, mark));
                if (secret.end() > end) {
                    break;
                }
            }
            return parts;
        }
    }
}
