package io.github.logdye.logback.internal.mask;

import io.github.logdye.internal.BoundedCache;
import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.mask.Secret;
import io.github.logdye.internal.text.Template;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Masks a message as it reads once formatted, and cuts each secret out of the template or the argument that it came
 * from. JSON encoders write those apart, and layouts style the arguments.
 */
@SuppressWarnings("ReferenceEquality")
final class MessageMask {
    /** Stands for any argument, while the template alone is searched. */
    private static final String BLANK = "a_z";

    private static final int LONGEST_KEPT = 512;

    /** A template, and which of its arguments it shows to be secret. */
    private record Outline(Template template, int argumentCount, BitSet secrets) {}

    private final BoundedCache<String, Outline> outlines = new BoundedCache<>(1024);
    private final Mask mask;
    private final ValueMask values;

    MessageMask(Mask mask, ValueMask values) {
        this.mask = mask;
        this.values = values;
    }

    /** Returns the same object if there is no secret. */
    Message apply(Message message) {
        String template = message.template();
        @Nullable Object[] arguments = message.arguments();
        if (arguments == null || arguments.length == 0) {
            String masked = template == null ? null : mask.apply(template);
            return masked == template ? message : new Message(masked, arguments);
        }
        Outline outline = outlineOf(template == null ? "" : template, arguments.length);
        @Nullable Object[] masked = withKnownValuesHidden(outline, arguments);
        Formatted text = new Formatted(outline.template, masked);
        List<Secret> secrets = mask.find(text.whole);
        if (secrets.isEmpty() && masked == arguments && !text.hasFailed && text.count == arguments.length) {
            return message;
        }
        if (!secrets.isEmpty() && secrets.get(0).replacement().equals(Mask.WITHHELD)) {
            return Message.WITHHELD;
        }
        masked = Arrays.copyOf(masked, masked.length, Object[].class);
        boolean differs = !secrets.isEmpty();
        String cutTemplate = differs ? cut(text, secrets, masked) : template;
        for (int i = 0; i < masked.length; i++) {
            masked[i] = i < text.count && text.hasFailed(i) ? ValueMask.FAILED : values.argument(masked[i]);
            differs |= masked[i] != arguments[i];
        }
        return differs ? new Message(cutTemplate, masked) : message;
    }

    private Outline outlineOf(String text, int argumentCount) {
        Outline known = text.length() > LONGEST_KEPT ? null : outlines.get(text);
        if (known != null && known.argumentCount == argumentCount) {
            return known;
        }
        Object[] blanks = new Object[argumentCount];
        Arrays.fill(blanks, BLANK);
        Formatted blank = new Formatted(Template.of(text, argumentCount), blanks);
        Set<Integer> starts = mask.find(blank.whole).stream().map(Secret::start).collect(Collectors.toSet());
        BitSet secrets = new BitSet();
        for (int i = 0; i < blank.count; i++) {
            boolean followsName = mask.announcesSecret(blank.whole, blank.literalStart(i), blank.start(i));
            secrets.set(i, followsName || starts.contains(blank.start(i)));
        }
        Outline outline = new Outline(blank.template, argumentCount, secrets);
        if (text.length() <= LONGEST_KEPT) {
            outlines.put(text, outline);
        }
        return outline;
    }

    /** Where the template or a map says what a value is, all of it is hidden, whatever spaces or brackets it holds. */
    private @Nullable Object[] withKnownValuesHidden(Outline outline, @Nullable Object[] arguments) {
        @Nullable Object[] masked = arguments;
        for (int i = 0; i < arguments.length; i++) {
            Object value = arguments[i];
            if (outline.secrets.get(i)) {
                value = values.hidden(value);
            } else if (!(value instanceof String || value instanceof Number)
                    && (ValueMask.hasMembers(value) || LogstashMarkers.isOne(value))) {
                value = values.argument(value);
            }
            if (value != arguments[i]) {
                masked = masked == arguments ? Arrays.copyOf(arguments, arguments.length, Object[].class) : masked;
                masked[i] = value;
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
                boolean isWhole = within.get(0).start() == 0
                        && mask.assignsSecret(text.whole, text.literalStart(i), text.start(i));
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
