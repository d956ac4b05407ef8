package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.color.ForegroundCompositeConverterBase;
import java.lang.reflect.Method;
import java.util.function.Function;

/** Tells whether a user's subclass of Logback's colour words does nothing else. Any doubt makes it a mask. */
final class ColorSubclass {
    private ColorSubclass() {}

    static boolean onlyPicksAColor(Converter<?> converter) {
        return converter instanceof ForegroundCompositeConverterBase
                && onlyPicksAColor(converter.getClass(), Class::getDeclaredMethods);
    }

    /**
     * A native image lists no methods for a class that it has no metadata for. So each class must show the method that
     * picks the colour, as proof that an override would have shown too.
     */
    static boolean onlyPicksAColor(Class<?> subclass, Function<Class<?>, Method[]> declaredMethods) {
        try {
            for (Class<?> type = subclass;
                    type != ForegroundCompositeConverterBase.class;
                    type = type.getSuperclass()) {
                boolean picksAColor = false;
                for (Method method : declaredMethods.apply(type)) {
                    if (method.getName().equals("convert") || method.getName().equals("transform")) {
                        return false;
                    }
                    picksAColor |= method.getName().equals("getForegroundColorCode");
                }
                if (!picksAColor) {
                    return false;
                }
            }
            return true;
        } catch (Error | SecurityException noMetadata) {
            // GraalVM's MissingReflectionRegistrationError is a LinkageError only in its later versions.
            return false;
        }
    }
}
