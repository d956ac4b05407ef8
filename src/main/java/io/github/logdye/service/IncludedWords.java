package io.github.logdye.service;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.spi.ConfigurationEvent;
import ch.qos.logback.core.spi.ConfigurationEventListener;
import ch.qos.logback.core.spi.ContextAwareBase;
import io.github.logdye.logback.DyeConverter;
import io.github.logdye.logback.StripConverter;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Makes {@code %dye} and {@code %strip} known to stock layouts, as converters.xml creates it. No spelling of
 * {@code conversionRule} is free of warnings in every Logback version. It passes for a listener since Logback fills in
 * variables in the class of such an element, and shading may have changed this one's name.
 */
public final class IncludedWords extends ContextAwareBase implements ConfigurationEventListener {
    /** Logback calls this. */
    public IncludedWords() {}

    @Override
    @SuppressWarnings("unchecked") // The registry is an untyped context object.
    public void setContext(Context loggers) {
        super.setContext(loggers);
        Map<String, Object> registry = (Map<String, Object>) loggers.getObject(CoreConstants.PATTERN_RULE_REGISTRY);
        if (registry == null) {
            registry = new HashMap<>();
            loggers.putObject(CoreConstants.PATTERN_RULE_REGISTRY, registry);
        }
        add("dye", DyeConverter.class, DyeConverter::new, registry);
        add("strip", StripConverter.class, StripConverter::new, registry);
    }

    private void add(String word, Class<?> converter, Supplier<Object> supplier, Map<String, Object> registry) {
        registry.putIfAbsent(word, converter.getName());
        PatternLayout probe = new PatternLayout();
        probe.setContext(context);
        Map<String, ?> seen = probe.getEffectiveConverterMap();
        // Logback 1.5.13 alone wants suppliers in this registry.
        if (!(seen.get("BARE") instanceof String) && converter.getName().equals(seen.get(word))) {
            registry.put(word, supplier);
        }
    }

    @Override
    public void listen(ConfigurationEvent event) {}
}
