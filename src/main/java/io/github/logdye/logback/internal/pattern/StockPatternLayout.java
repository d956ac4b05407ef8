package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.PatternLayoutBase;
import ch.qos.logback.core.pattern.PostCompileProcessor;
import java.lang.reflect.Field;
import java.util.Map;

/** Takes over what a stock pattern layout has been given beside its pattern. */
public final class StockPatternLayout {
    private StockPatternLayout() {}

    /** Tells whether a layout is known to do nothing but follow its pattern. Dropwizard's only adds words. */
    public static boolean isStock(PatternLayout layout) {
        return layout.getClass() == PatternLayout.class
                || layout.getClass().getName().equals("io.dropwizard.logging.common.DropwizardLayout");
    }

    /** Copies its own words and its processor. Returns false for any other class, or if the processor is out of reach. */
    @SuppressWarnings({"rawtypes", "unchecked"}) // The map's values depend on the Logback version.
    public static boolean copy(PatternLayout stock, PatternLayout to) {
        if (!isStock(stock)) {
            return false;
        }
        try {
            // It has no getter, and may be a mask.
            Field processor = PatternLayoutBase.class.getDeclaredField("postCompileProcessor");
            processor.setAccessible(true);
            to.setPostCompileProcessor((PostCompileProcessor<ILoggingEvent>) processor.get(stock));
        } catch (ReflectiveOperationException | RuntimeException closedModule) {
            return false;
        }
        ((Map) to.getInstanceConverterMap()).putAll(stock.getInstanceConverterMap());
        return true;
    }
}
