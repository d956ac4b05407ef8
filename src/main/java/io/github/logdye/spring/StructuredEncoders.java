package io.github.logdye.spring;

import ch.qos.logback.core.encoder.Encoder;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.core.io.UrlResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** Tells whether an encoder is Boot's structured one, with nothing set that could leave out or change a value. */
final class StructuredEncoders {
    // By name, since Boot has them only from 3.4.
    private static final String ENCODER = "org.springframework.boot.logging.logback.StructuredLogEncoder";
    private static final String CUSTOMIZER =
            "org.springframework.boot.logging.structured.StructuredLoggingJsonMembersCustomizer";

    private static final Map<Encoder<?>, Boolean> VERDICTS = Collections.synchronizedMap(new WeakHashMap<>());

    private StructuredEncoders() {}

    static boolean hidesNothing(Encoder<?> encoder, Environment environment) {
        return encoder.getClass().getName().equals(ENCODER)
                && VERDICTS.computeIfAbsent(encoder, unused -> isPlain(encoder, Binder.get(environment)));
    }

    private static boolean isPlain(Encoder<?> encoder, Binder properties) {
        try {
            for (String name : List.of("include", "exclude", "customizer", "context.include")) {
                if (properties
                        .bind("logging.structured.json." + name, String[].class)
                        .isBound()) {
                    return false;
                }
            }
            ClassLoader loader = encoder.getClass().getClassLoader();
            for (URL factories : Collections.list(loader.getResources("META-INF/spring.factories"))) {
                if (PropertiesLoaderUtils.loadProperties(new UrlResource(factories))
                        .containsKey(CUSTOMIZER)) {
                    return false;
                }
            }
            // It has no getter, and may name the application's own formatter.
            Field format = encoder.getClass().getDeclaredField("format");
            format.setAccessible(true);
            return List.of("ecs", "gelf", "logstash").contains(String.valueOf(format.get(encoder)));
        } catch (IOException | ReflectiveOperationException | RuntimeException unknown) {
            return false;
        }
    }
}
