package io.github.logdye.logback.internal.transform;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.Dependency;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.text.internal.Controls;
import io.github.logdye.text.internal.Rewrite;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Logback's own {@code %replace}. Each match is a change of its own, so the text between two keeps its styles. */
public final class ReplaceField extends TransformField {
    private final Field content;
    private final Pattern regex;
    private final String replacement;

    public ReplaceField(Word word, Field content) {
        super(word);
        this.content = content;
        regex = Pattern.compile(word.option(0));
        replacement = word.option(1);
    }

    @Override
    void writeRaw(ILoggingEvent event, int start, int firstRange, EventText text) {
        content.write(event, text);
        String input = text.canvas().text().substring(start);
        Matcher match = regex.matcher(input);
        if (!match.find()) {
            return;
        }
        Rewrite rewrite = text.canvas().rewrite(start, firstRange);
        StringBuilder expanded = new StringBuilder();
        int copied = 0;
        do {
            // The matcher also copies the text before the match, which the rewrite has.
            expanded.setLength(0);
            match.appendReplacement(expanded, replacement);
            replace(match, expanded.substring(match.start() - copied), start, rewrite, text);
            copied = match.end();
        } while (match.find());
        rewrite.finish();
        text.dropLinks(firstRange);
    }

    /** Leaves alone what the match and its replacement share at either end, as the key in "pin=***". */
    private void replace(Matcher match, String result, int offset, Rewrite rewrite, EventText text) {
        String matched = match.group();
        int head = TextDifference.commonHead(matched, result);
        int tail = TextDifference.commonTail(matched, result, head);
        // Text that is only added would fall outside the ranges that end there, so it takes a neighbour along.
        if (head + tail == matched.length() && head > 0 && !Controls.isControl(matched.charAt(head - 1))) {
            head--;
        } else if (head + tail == matched.length() && tail > 0 && !Controls.isControl(matched.charAt(head))) {
            tail--;
        }
        int start = offset + match.start() + head;
        String changed = result.substring(head, result.length() - tail);
        for (int i = 0; i < changed.length(); i++) {
            if (Controls.isControl(changed.charAt(i)) && replacement.indexOf(changed.charAt(i)) >= 0) {
                text.keepControl(rewrite.newIndex(start) + i, changed.charAt(i));
            }
        }
        rewrite.replace(start, offset + match.end() - tail, changed);
    }

    @Override
    public Dependency dependency() {
        return content.dependency().derived();
    }
}
