package io.github.logdye.highlight.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the arguments of an SLF4J template ended up in the formatted message. It never formats one again, since
 * the object may have changed, and its toString may be slow or log. Reusable, and not thread-safe.
 */
public final class ArgumentLocator {
    /** The start of an argument whose place is ambiguous. */
    public static final int UNKNOWN = -1;

    private static final int MOST_KEPT_BOUNDS = 1024;

    private int[] bounds = new int[16];

    /** Starts with nothing located. */
    public ArgumentLocator() {}

    /** Locates the arguments, and returns how many of them {@link #start} and {@link #end} answer for, or -1. */
    public int locate(String template, @Nullable Object[] arguments, String message) {
        if (bounds.length < 2 * arguments.length || bounds.length > MOST_KEPT_BOUNDS) {
            bounds = new int[2 * arguments.length];
        }
        if (arguments.length > 0 && arguments[arguments.length - 1] instanceof Throwable) {
            return besideThrowable(template, arguments, message);
        }
        return align(Template.of(template, arguments.length), arguments, message, bounds);
    }

    private static int align(Template template, @Nullable Object[] arguments, String message, int[] into) {
        int count = template.shownArguments();
        // The array is the caller's own and may have been reused, so the template alone gets the last word.
        boolean fits = addsUp(template, arguments, message, into)
                || new Alignment(template, arguments, true).align(message, cleared(into, count))
                || new Alignment(template, arguments, false).align(message, cleared(into, count));
        return fits ? count : -1;
    }

    /** Where at most one argument's text is unknown, it takes what the others leave, and nothing is searched for. */
    private static boolean addsUp(Template template, @Nullable Object[] arguments, String message, int[] into) {
        int at = template.literal(0).length();
        boolean anyUnknown = false;
        for (int i = 0; i < template.shownArguments(); i++) {
            String text = Alignment.knownText(arguments[i]);
            int end = text != null ? at + text.length() : endOfUnknown(i, template, arguments, message);
            if (text != null ? !message.startsWith(text, at) : end < at) {
                return false;
            }
            anyUnknown |= text == null;
            into[2 * i] = at;
            into[2 * i + 1] = end;
            at = end + template.literal(i + 1).length();
        }
        // An unknown text makes any message add up that is long enough, so then the literals are compared too.
        return at == message.length() && (!anyUnknown || literalsFit(template, message, into));
    }

    /** Counts back from the message's end. The result is negative if a later argument is unknown too. */
    private static int endOfUnknown(int argument, Template template, @Nullable Object[] arguments, String message) {
        int end = message.length() - template.literal(argument + 1).length();
        for (int i = argument + 1; i < template.shownArguments() && end >= 0; i++) {
            String text = Alignment.knownText(arguments[i]);
            end = text == null
                    ? -1
                    : end - text.length() - template.literal(i + 1).length();
        }
        return end;
    }

    private static boolean literalsFit(Template template, String message, int[] bounds) {
        for (int i = 0; i <= template.shownArguments(); i++) {
            if (!message.startsWith(template.literal(i), i == 0 ? 0 : bounds[2 * i - 1])) {
                return false;
            }
        }
        return true;
    }

    /** A last Throwable may have been formatted or taken as the cause; where both fit, they must agree. */
    private int besideThrowable(String template, @Nullable Object[] arguments, String message) {
        int[] asCause = new int[2 * arguments.length];
        // A template is remembered for one count, so asking for both would evict it at each event.
        int besideCause = align(new Template(template, arguments.length - 1), arguments, message, asCause);
        int formatted = align(Template.of(template, arguments.length), arguments, message, bounds);
        for (int i = 0; i < 2 * besideCause; i += 2) {
            boolean certain = formatted < 0 || (bounds[i] == asCause[i] && bounds[i + 1] == asCause[i + 1]);
            bounds[i] = certain ? asCause[i] : UNKNOWN;
            bounds[i + 1] = certain ? asCause[i + 1] : UNKNOWN;
        }
        return besideCause >= 0 ? besideCause : formatted;
    }

    public int start(int argument) {
        return bounds[2 * argument];
    }

    public int end(int argument) {
        return bounds[2 * argument + 1];
    }

    private static int[] cleared(int[] bounds, int count) {
        Arrays.fill(bounds, 0, 2 * count, UNKNOWN);
        return bounds;
    }
}
