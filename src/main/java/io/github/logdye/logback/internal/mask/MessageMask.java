package io.github.logdye.logback.internal.mask;

import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.mask.Secret;
import java.util.ArrayList;
import java.util.Arrays;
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

    Message apply(Message message) {
        String template = message.template();
        Object[] arguments = message.arguments();
        if (arguments == null || arguments.length == 0) {
            String masked = template == null ? null : mask.apply(template);
            return masked == template ? message : new Message(masked, arguments);
        }
        Formatted text = new Formatted(template == null ? "" : template, arguments);
        if (!text.failed
                && !hasArgumentToMask(text, arguments)
                && mask.find(text.whole).isEmpty()) {
            return message;
        }
        Object[] masked = maskedArguments(text, arguments);
        Message cut = cut(template, masked, new Formatted(text.template, masked));
        return cut.template() == template && isSame(cut.arguments(), arguments) ? message : cut;
    }

    /** Looks for what the formatted text may not show, such as a URL's password with a space in it. */
    private boolean hasArgumentToMask(Formatted text, @Nullable Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            boolean isUnseen = i >= text.count || LogstashMarkers.isOne(arguments[i]);
            if ((isUnseen && values.argument(arguments[i]) != arguments[i])
                    || (i < text.count && (followsName(text, i) || text.whole.startsWith("@", text.end(i))))) {
                return true;
            }
        }
        return false;
    }

    /** In "with password {}" and "token [{}]", the template tells what no reader of the text could be sure of. */
    private boolean followsName(Formatted text, int argument) {
        int literalStart = argument == 0 ? 0 : text.end(argument - 1);
        int end = startOf(" [(<#", text.whole, literalStart, text.start(argument));
        end -= text.whole.startsWith(" is", end - " is".length()) ? " is".length() : 0;
        return end > literalStart && end < text.start(argument) && mask.hasSecretNameBefore(text.whole, end);
    }

    /** An argument that stands where a secret starts is hidden whole, whatever spaces or brackets it holds. */
    private @Nullable Object[] maskedArguments(Formatted text, @Nullable Object[] arguments) {
        Object[] blanks = new Object[arguments.length];
        Arrays.fill(blanks, BLANK);
        Formatted outline = new Formatted(text.template, blanks);
        List<Secret> secrets = mask.find(outline.whole);
        Object[] masked = new Object[arguments.length];
        int next = 0;
        for (int i = 0; i < masked.length; i++) {
            while (i < text.count && next < secrets.size() && secrets.get(next).start() < outline.start(i)) {
                next++;
            }
            boolean isNamed = i < text.count
                    && (followsName(text, i)
                            || (next < secrets.size() && secrets.get(next).start() == outline.start(i)));
            boolean hasFailed = i < text.count && text.whole.startsWith(ValueMask.FAILED, text.start(i));
            masked[i] = isNamed
                    ? values.hidden(arguments[i])
                    : hasFailed ? ValueMask.FAILED : values.argument(arguments[i]);
        }
        return masked;
    }

    private Message cut(@Nullable String template, @Nullable Object[] arguments, Formatted text) {
        List<Secret> secrets = mask.find(text.whole);
        if (secrets.isEmpty()) {
            return new Message(template, arguments);
        }
        if (secrets.get(0).replacement().equals(Mask.WITHHELD)) {
            return Message.WITHHELD;
        }
        Cutter cutter = new Cutter(secrets);
        StringBuilder cutTemplate = new StringBuilder();
        int literalStart = 0;
        for (int i = 0; i < text.count; i++) {
            String literal = cutter.literal(text.whole, literalStart, text.start(i));
            cutTemplate.append(literal.replace("{}", "\\{}")).append(literal.endsWith("\\") ? "\\{}" : "{}");
            List<Secret> within = cutter.within(text.start(i), text.end(i));
            if (!within.isEmpty()) {
                // In "{}={}" too, the value is hidden whole.
                String own = text.whole.substring(text.start(i), text.end(i));
                boolean isWhole = within.get(0).start() == 0
                        && mask.hasSecretNameBefore(
                                text.whole, startOf(" =:\"'", text.whole, literalStart, text.start(i)));
                arguments[i] = ValueMask.cut(
                        arguments[i], own, isWhole ? List.of(new Secret(0, own.length(), Mask.HIDDEN)) : within);
            }
            literalStart = text.end(i);
        }
        String rest = cutter.literal(text.whole, literalStart, text.whole.length());
        cutTemplate.append(text.count < arguments.length ? rest.replace("{}", "\\{}") : rest);
        return new Message(cutTemplate.toString(), arguments);
    }

    /** Returns the start of the run of some chars that ends a part of a text. */
    private static int startOf(String chars, String text, int start, int end) {
        while (end > start && chars.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return end;
    }

    private static boolean isSame(@Nullable Object @Nullable [] masked, @Nullable Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            if (masked == null || masked[i] != arguments[i]) {
                return false;
            }
        }
        return true;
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
