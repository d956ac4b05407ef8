package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.PropertyDefinerBase;
import ch.qos.logback.core.pattern.PostCompileProcessor;
import io.github.logdye.logback.DyeConverter;
import io.github.logdye.logback.StripConverter;
import io.github.logdye.logback.internal.pattern.PatternDialect;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code %dye} and {@code %strip} known. converters.xml runs this as a property definer, because no spelling of
 * {@code conversionRule} is free of warnings in every Logback version.
 */
public final class ConversionWords extends PropertyDefinerBase {
    /** Logback calls this. */
    public ConversionWords() {}

    /** Adds our words to a converter map, whose values are class names up to Logback 1.5.12 and suppliers after. */
    public static void addTo(Map<String, Object> converters, boolean byName) {
        Supplier<Object> dye = DyeConverter::new;
        Supplier<Object> strip = StripConverter::new;
        converters.putIfAbsent("dye", byName ? DyeConverter.class.getName() : dye);
        converters.putIfAbsent("strip", byName ? StripConverter.class.getName() : strip);
    }

    /** Returns what a layout's pattern is read with. */
    @SuppressWarnings({"rawtypes", "unchecked"}) // The values' type depends on the Logback version.
    public static PatternDialect dialectOf(
            PatternLayout layout, @Nullable PostCompileProcessor<ILoggingEvent> processor) {
        Map converters = layout.getEffectiveConverterMap();
        addTo(converters, converters.get("BARE") instanceof String);
        return new PatternDialect(layout.getContext(), converters, processor);
    }

    @Override
    @SuppressWarnings("unchecked") // The registry is an untyped context object.
    public String getPropertyValue() {
        Map<String, Object> registry = (Map<String, Object>) context.getObject(CoreConstants.PATTERN_RULE_REGISTRY);
        if (registry == null) {
            registry = new HashMap<>();
            context.putObject(CoreConstants.PATTERN_RULE_REGISTRY, registry);
        }
        addTo(registry, true);
        PatternLayout probe = new PatternLayout();
        probe.setContext(context);
        Map<String, ?> seen = probe.getEffectiveConverterMap();
        // Logback 1.5.13 alone wants suppliers in this registry.
        if (!(seen.get("BARE") instanceof String) && seen.get("dye") instanceof String) {
            registry.remove("dye", DyeConverter.class.getName());
            registry.remove("strip", StripConverter.class.getName());
            addTo(registry, false);
        }
        return "dye strip";
    }
}
