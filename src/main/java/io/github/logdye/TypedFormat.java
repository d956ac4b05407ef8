package io.github.logdye;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Adapts a typed format function to a dye's array of arguments.
 *
 * @param body a {@link Function} for one type, or a {@link BiFunction} for two
 */
record TypedFormat(List<Class<?>> types, Object body) implements Function<@Nullable Object[], @Nullable Object> {
    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The types are checked here; a null is passed on, as to any function.
    public @Nullable Object apply(@Nullable Object[] arguments) {
        if (arguments.length != types.size()) {
            throw misfit(arguments);
        }
        return arguments.length == 1
                ? ((Function<Object, ?>) body).apply(fitted(arguments, 0))
                : ((BiFunction<Object, Object, ?>) body).apply(fitted(arguments, 0), fitted(arguments, 1));
    }

    // So that dyes can be equal. A record's generated methods would keep its class loader alive on JDK 17.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedFormat format && types.equals(format.types) && body.equals(format.body);
    }

    @Override
    public int hashCode() {
        return body.hashCode();
    }

    /** An array of the type takes what a parameter of it would, and so widens an int to a long. */
    private @Nullable Object fitted(@Nullable Object[] arguments, int index) {
        Object argument = arguments[index];
        MethodType type = MethodType.methodType(types.get(index));
        if (argument == null || type.wrap().returnType().isInstance(argument)) {
            return argument;
        }
        try {
            Object parameter = Array.newInstance(type.unwrap().returnType(), 1);
            Array.set(parameter, 0, argument);
            return Array.get(parameter, 0);
        } catch (IllegalArgumentException otherType) {
            throw misfit(arguments);
        }
    }

    private IllegalArgumentException misfit(@Nullable Object[] arguments) {
        return new IllegalArgumentException("This dye's format function takes "
                + types.stream()
                        .map(type ->
                                MethodType.methodType(type).wrap().returnType().getSimpleName())
                        .toList()
                + ", but was given "
                + Arrays.stream(arguments)
                        .map(value -> value == null ? "null" : value.getClass().getSimpleName())
                        .toList());
    }
}
