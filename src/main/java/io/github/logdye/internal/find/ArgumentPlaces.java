package io.github.logdye.internal.find;

import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the arguments of an SLF4J template ended up in the formatted message. It never formats one again, since
 * the object may have changed, and its toString may be slow or log.
 */
public final class ArgumentPlaces {
    /** The start of an argument whose place is ambiguous. */
    public static final int UNKNOWN = -1;

    private final int[] bounds;
    private final int[] places;
    private final int count;

    private ArgumentPlaces(@Nullable String template, @Nullable Object[] arguments, String message) {
        bounds = new int[2 * arguments.length];
        places = new int[arguments.length + 1];
        if (template == null) {
            count = 0;
        } else if (arguments.length > 0 && arguments[arguments.length - 1] instanceof Throwable) {
            count = Math.max(0, besideThrowable(template, arguments, message));
        } else {
            count = Math.max(0, align(Template.of(template, arguments.length), arguments, message, bounds));
        }
    }

    public static ArgumentPlaces of(@Nullable String template, @Nullable Object[] arguments, String message) {
        return new ArgumentPlaces(template, arguments, message);
    }

    /** Returns how many of the arguments {@link #start} and {@link #end} answer for. */
    public int count() {
        return count;
    }

    /** Takes the cheapest evidence first. The array is the caller's own and may have been reused, so it may not fit. */
    private int align(Template template, @Nullable Object[] arguments, String message, int[] into) {
        if (addsUp(template, arguments, message, into)) {
            return template.shownArguments();
        }
        boolean fits = Alignment.place(template.literals, message, places);
        boolean certain = fits && bound(template, null, into);
        if (!certain && Alignment.place(piecesOf(template, arguments), message, places)) {
            bound(template, arguments, into);
            fits = true;
        }
        return fits ? template.shownArguments() : -1;
    }

    /** Where every argument's text is known, nothing has to be searched for. */
    private static boolean addsUp(Template template, @Nullable Object[] arguments, String message, int[] into) {
        int at = template.literal(0).length();
        for (int i = 0; i < template.shownArguments(); i++) {
            String known = knownText(arguments[i]);
            if (known == null || !endsMatch(known, message, at)) {
                return false;
            }
            into[2 * i] = at;
            into[2 * i + 1] = at + known.length();
            at += known.length() + template.literal(i + 1).length();
        }
        return at == message.length();
    }

    /** With the lengths that add up, this is evidence enough, and much quicker than comparing every character. */
    private static boolean endsMatch(String known, String message, int at) {
        int last = known.length() - 1;
        return last < 0
                || (last < message.length() - at
                        && message.charAt(at) == known.charAt(0)
                        && message.charAt(at + last) == known.charAt(last));
    }

    /** Joins the template's literals wherever the text between two is known. */
    private static String[] piecesOf(Template template, @Nullable Object[] arguments) {
        List<String> pieces = new ArrayList<>();
        StringBuilder piece = new StringBuilder(template.literal(0));
        for (int i = 0; i < template.shownArguments(); i++) {
            String known = knownText(arguments[i]);
            if (known == null) {
                pieces.add(piece.toString());
                piece.setLength(0);
            } else {
                piece.append(known);
            }
            piece.append(template.literal(i + 1));
        }
        pieces.add(piece.toString());
        return pieces.toArray(new String[0]);
    }

    /**
     * Turns the places of the pieces into the bounds of the arguments, and tells whether all are certain.
     *
     * @param joined the arguments that {@link #piecesOf} was given, or null if the pieces are the template's literals
     */
    private boolean bound(Template template, @Nullable Object @Nullable [] joined, int[] into) {
        boolean allCertain = true;
        int piece = 0;
        int at = 0;
        for (int i = 0; i < template.shownArguments(); i++) {
            String known = joined == null ? null : knownText(joined[i]);
            int start = at + template.literal(i).length();
            boolean certain = places[piece] != UNKNOWN;
            at = known == null ? places[++piece] : start + known.length();
            certain &= places[piece] != UNKNOWN;
            into[2 * i] = certain ? start : UNKNOWN;
            into[2 * i + 1] = certain ? at : UNKNOWN;
            allCertain &= certain;
        }
        return allCertain;
    }

    /** Returns the text of a value that cannot change and runs none of the user's code, or null. */
    private static @Nullable String knownText(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        return value instanceof Integer || value instanceof Long || value instanceof StyledText
                ? value.toString()
                : null;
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
}
