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
        secrets.forEach(
                secret -> edits.replace(secret.start, secret.end, secret.replacement + secret.colourCodes(text)));
        return edits;
    }

    /** They stay, since one may end a colour that began before the secret. */
    private String colourCodes(String text) {
        StringBuilder codes = new StringBuilder();
        for (int i = start; i < end; i++) {
            int codeEnd = text.startsWith(Escapes.ESC + "[", i) ? Escapes.end(text, i, end) : -1;
            if (codeEnd >= 0 && Escapes.isSgr(text, i, codeEnd)) {
                codes.append(text, i, codeEnd);
            }
        }
        return codes.toString();
    }
}
