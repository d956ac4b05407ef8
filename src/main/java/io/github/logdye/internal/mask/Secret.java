package io.github.logdye.internal.mask;

import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.Escapes;
import io.github.logdye.text.StyledText;
import java.util.List;

/** The place of a secret in a text, and what is to stand there. */
public record Secret(int start, int end, String replacement) {
    Secret(int start, int end) {
        this(start, end, Mask.HIDDEN);
    }

    /** Replaces some secrets, which are in order. With none, it returns the same object. */
    public static String replaceAll(String text, List<Secret> secrets) {
        return secrets.isEmpty()
                ? text
                : edit(new Edits(text, List.of()), text, secrets).text();
    }

    /** The same for styled text, which keeps its styles. */
    public static StyledText replaceAll(StyledText text, List<Secret> secrets) {
        return secrets.isEmpty() ? text : StyledText.edited(edit(text.edit(), text.toString(), secrets));
    }

    private static Edits edit(Edits edits, String text, List<Secret> secrets) {
        for (Secret secret : secrets) {
            edits.replace(
                    secret.start,
                    secret.end,
                    secret.replacement + Escapes.colourCodesIn(text, secret.start, secret.end));
        }
        return edits;
    }
}
