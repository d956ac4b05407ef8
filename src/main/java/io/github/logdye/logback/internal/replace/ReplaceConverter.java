package io.github.logdye.logback.internal.replace;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.ReplacingCompositeConverter;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the place of Logback's {@code %replace} where no field of ours can, as within a user's composite. */
public final class ReplaceConverter extends ReplacingCompositeConverter<ILoggingEvent> {
    private @Nullable Replacer replacer;

    public ReplaceConverter(List<String> options) {
        setOptionList(options);
    }

    @Override
    public void start() {
        super.start();
        // A post-compile processor may have changed the options.
        List<String> options = getOptionList();
        replacer = isStarted() ? new Replacer(Pattern.compile(options.get(0)), options.get(1)) : null;
    }

    @Override
    protected String transform(ILoggingEvent event, String in) {
        if (replacer == null) {
            return super.transform(event, in);
        }
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Iterator<Edit> edits = replacer.editsIn(in); edits.hasNext(); ) {
            Edit edit = edits.next();
            result.append(in, copied, edit.start()).append(edit.text());
            copied = edit.end();
        }
        return result.append(in, copied, in.length()).toString();
    }
}
