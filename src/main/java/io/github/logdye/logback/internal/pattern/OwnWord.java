package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.parser.SimpleKeywordNode;
import io.github.logdye.internal.text.Escapes;
import java.util.Map;

/** {@code %dye} or {@code %strip} in a layout of ours, where no conversion rule declares it. */
final class OwnWord extends CompositeConverter<ILoggingEvent> {
    static final Map<String, WordKind> KINDS = Map.of("dye", WordKind.DYE, "strip", WordKind.STRIP);

    final WordKind kind;

    OwnWord(WordKind kind, SimpleKeywordNode node) {
        this.kind = kind;
        setOptionList(node.getOptions());
        setFormattingInfo(node.getFormatInfo());
    }

    /** Runs only within a user's composite. Elsewhere a field does the work. */
    @Override
    protected String transform(ILoggingEvent event, String in) {
        return kind == WordKind.STRIP ? Escapes.strip(in) : in;
    }
}
