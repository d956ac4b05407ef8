package io.github.logdye.logback;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import io.github.logdye.logback.internal.output.StockLayoutDye;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The word {@code %dye(...){tokens or roles}}; with no option, it gives the level's style. Logdye's layouts know it;
 * for a stock layout, add {@code <include resource="io/github/logdye/converters.xml"/>}. There it cannot see its
 * appender, so it follows what is detected for stdout, with the default theme or the one that {@code LOGDYE_THEME}
 * names.
 */
public final class DyeConverter extends CompositeConverter<ILoggingEvent> {
    private volatile @Nullable StockLayoutDye dye;

    /** Logback calls this. */
    public DyeConverter() {}

    @Override
    protected String transform(ILoggingEvent event, String in) {
        // Our own layouts never come here, so they do not pay for a theme and a detection that they would not use.
        StockLayoutDye own = dye;
        if (own == null) {
            own = new StockLayoutDye(getOptionList() == null ? List.of() : getOptionList(), this);
            dye = own;
            own.reportMistakes();
        }
        return own.apply(event.getLevel(), in);
    }
}
