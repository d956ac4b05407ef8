package io.github.logdye.internal.find;

import io.github.logdye.internal.text.Template;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the arguments of an SLF4J template ended up in the formatted message. It never formats one again, since the
 * object may have changed, and its toString may be slow or log. The array is the caller's own and may have been reused,
 * so it may not fit the message.
 */
public final class ArgumentPlaces {
    /** The start of an argument whose place is ambiguous. */
    public static final int UNKNOWN = -1;

    private final @Nullable Object[] arguments;
    private final String message;
    private final int[] bounds;
    private int count;

    private ArgumentPlaces(@Nullable Object[] arguments, String message) {
        this.arguments = arguments;
        this.message = message;
        bounds = new int[2 * arguments.length];
    }

    public static ArgumentPlaces of(@Nullable String template, @Nullable Object[] arguments, String message) {
        ArgumentPlaces places = new ArgumentPlaces(arguments, message);
        int last = arguments.length - 1;
        // A last Throwable may have been taken as the cause, or formatted.
        boolean mayBeCause = last >= 0 && arguments[last] instanceof Throwable;
        if (template != null && !(mayBeCause && places.align(new Template(template, last)))) {
            places.align(Template.of(template, arguments.length));
        }
        return places;
    }

    /** Returns how many of the arguments {@link #start} and {@link #end} answer for. */
    public int count() {
        return count;
    }

    public int start(int argument) {
        return bounds[2 * argument];
    }

    public int end(int argument) {
        return bounds[2 * argument + 1];
    }

    /** Takes the strongest evidence first, and tells whether the message fits the template. */
    private boolean align(Template template) {
        boolean fits = addsUp(template) || search(template, true) || search(template, false);
        count = fits ? template.shownArguments() : 0;
        return fits;
    }

    /** Where every argument's text is known, nothing has to be searched for. */
    private boolean addsUp(Template template) {
        int at = template.literal(0).length();
        for (int i = 0; i < template.shownArguments(); i++) {
            String known = knownText(arguments[i]);
            if (known == null || !endsMatch(known, at)) {
                return false;
            }
            bounds[2 * i] = at;
            bounds[2 * i + 1] = at + known.length();
            at += known.length() + template.literal(i + 1).length();
        }
        return at == message.length();
    }

    /** With the lengths that add up, this is evidence enough, and much quicker than comparing every character. */
    private boolean endsMatch(String known, int at) {
        int last = known.length() - 1;
        return last < 0
                || (last < message.length() - at
                        && message.charAt(at) == known.charAt(0)
                        && message.charAt(at + last) == known.charAt(last));
    }

    /** Searches for the template's literals, which may be joined wherever the text between two is known. */
    private boolean search(Template template, boolean joins) {
        @Nullable String[] known = new String[template.shownArguments()];
        List<String> pieces = new ArrayList<>(known.length + 1);
        StringBuilder piece = new StringBuilder(template.literal(0));
        for (int i = 0; i < known.length; i++) {
            known[i] = joins ? knownText(arguments[i]) : null;
            if (known[i] == null) {
                pieces.add(piece.toString());
                piece.setLength(0);
            }
            piece.append(Objects.requireNonNullElse(known[i], "")).append(template.literal(i + 1));
        }
        pieces.add(piece.toString());
        int[] places = new int[pieces.size()];
        if (!Alignment.place(pieces.toArray(new String[0]), message, places)) {
            return false;
        }
        for (int i = 0, index = 0, at = 0; i < known.length; i++) {
            int start = at + template.literal(i).length();
            boolean certain = places[index] != UNKNOWN;
            String text = known[i];
            at = text == null ? places[++index] : start + text.length();
            certain &= places[index] != UNKNOWN;
            bounds[2 * i] = certain ? start : UNKNOWN;
            bounds[2 * i + 1] = certain ? at : UNKNOWN;
        }
        return true;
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
}
