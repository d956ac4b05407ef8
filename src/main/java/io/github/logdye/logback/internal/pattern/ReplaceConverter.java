package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.ReplacingCompositeConverter;
import io.github.logdye.internal.text.Edits;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the place of Logback's {@code %replace} where no field of ours can, as within a user's composite. */
final class ReplaceConverter extends ReplacingCompositeConverter<ILoggingEvent> {
    private @Nullable Replacer replacer;

    static DynamicConverter<ILoggingEvent> of(List<String> options) {
        ReplaceConverter converter = new ReplaceConverter();
        converter.setOptionList(options);
        return converter;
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
        Edits edits = new Edits(in, List.of());
        for (Replacer.Match match : replacer.matchesIn(in)) {
            edits.replace(match.start(), match.end(), match.result());
        }
        return edits.text();
    }
}
