package io.github.logdye.logback.internal.transform;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.text.Rewrite;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.Dependency;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.replace.Edit;
import io.github.logdye.logback.internal.replace.Replacer;
import java.util.Iterator;
import java.util.regex.Pattern;

/** Logback's own {@code %replace}. Each match is replaced by itself, so the text between matches keeps its styles. */
public final class ReplaceField extends TransformField {
    private final Field content;
    private final Replacer replacer;

    public ReplaceField(Word word, Field content) {
        super(word);
        this.content = content;
        replacer = new Replacer(Pattern.compile(word.option(0)), word.option(1));
    }

    public Field content() {
        return content;
    }

    public Replacer replacer() {
        return replacer;
    }

    @Override
    void writeRaw(ILoggingEvent event, int start, int firstRange, EventText text) {
        content.write(event, text);
        String input = text.canvas().text().substring(start);
        Iterator<Edit> edits = replacer.editsIn(input);
        if (!edits.hasNext()) {
            return;
        }
        Rewrite rewrite = text.canvas().rewrite(start, firstRange);
        while (edits.hasNext()) {
            Edit edit = edits.next();
            replace(input.substring(edit.start(), edit.end()), edit.text(), start + edit.start(), rewrite, text);
        }
        rewrite.finish();
        text.dropLinks(firstRange);
    }

    /** Replaces only the part that differs. When "pin=1234" becomes "pin=***", "pin=" stays, and so keeps its style. */
    private void replace(String matched, String result, int matchStart, Rewrite rewrite, EventText text) {
        int head = TextDifference.commonHead(matched, result);
        int tail = TextDifference.commonTail(matched, result, head);
        // When "INFO" becomes "INFORM", an inserted "RM" would lie outside the level's style and affixes. Replacing "O"
        // with "ORM" keeps it inside. A control character is never taken along, since its place is being tracked.
        boolean onlyInserts = head + tail == matched.length();
        if (onlyInserts && head > 0 && !Controls.isControl(matched.charAt(head - 1))) {
            head--;
        } else if (onlyInserts && tail > 0 && !Controls.isControl(matched.charAt(head))) {
            tail--;
        }
        int start = matchStart + head;
        String changed = result.substring(head, result.length() - tail);
        for (int i = 0; i < changed.length(); i++) {
            // A control character that the user wrote in the replacement was not logged, so cleaning must spare it.
            if (Controls.isControl(changed.charAt(i)) && replacer.replacement().indexOf(changed.charAt(i)) >= 0) {
                text.keepControl(rewrite.newIndex(start) + i, changed.charAt(i));
            }
        }
        rewrite.replace(start, matchStart + matched.length() - tail, changed);
    }

    @Override
    public Dependency dependency() {
        return content.dependency().derived();
    }
}
