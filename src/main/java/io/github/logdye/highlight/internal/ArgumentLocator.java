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

    /** Where every argument's length is known, nothing has to be searched for. */
    private static boolean addsUp(Template template, @Nullable Object[] arguments, String message, int[] into) {
        int at = template.literal(0).length();
        for (int i = 0; i < template.shownArguments(); i++) {
            String text = Alignment.knownText(arguments[i]);
            String next = template.literal(i + 1);
            if (text == null || text.length() + next.length() > message.length() - at) {
                return false;
            }
            into[2 * i] = at;
            at += text.length();
            into[2 * i + 1] = at;
            if (!next.isEmpty() && next.charAt(0) != message.charAt(at)) {
                return false;
            }
            at += next.length();
        }
        return at == message.length();
    }

    /** A last Throwable may have been formatted or taken as the cause; where both fit, they must agree. */
    private int besideThrowable(String template, @Nullable Object[] arguments, String message) {
        int[] asCause = new int[2 * arguments.length];
        int besideCause = align(Template.of(template, arguments.length - 1), arguments, message, asCause);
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
