package io.github.logdye;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adapts a user's function to a dye's array of arguments.
 *
 * @param body a {@link Supplier} for no type, which ignores the arguments, a {@link Function} for one, or a {@link
 *     BiFunction} for two
 */
record TypedFunction(List<Class<?>> types, Object body) implements Function<@Nullable Object[], @Nullable Object> {
    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The types are checked here; a null is passed on, as to any function.
    public @Nullable Object apply(@Nullable Object[] arguments) {
        return switch (types.size()) {
            case 0 -> ((Supplier<?>) body).get();
            case 1 -> ((Function<Object, ?>) body).apply(fitted(arguments, 0));
            default -> ((BiFunction<Object, Object, ?>) body).apply(fitted(arguments, 0), fitted(arguments, 1));
        };
    }

    // So that dyes can be equal. A record's generated methods would keep its class loader alive on JDK 17.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedFunction that && types.equals(that.types) && body.equals(that.body);
    }

    @Override
    public int hashCode() {
        return body.hashCode();
    }

    private @Nullable Object fitted(@Nullable Object[] arguments, int index) {
        if (arguments.length != types.size()) {
            throw misfit(arguments);
        }
        Object argument = arguments[index];
        Class<?> type = types.get(index);
        if (argument == null || boxed(type).isInstance(argument)) {
            return argument;
        }
        try {
            // An array of the type takes what a parameter of it would, and so widens an int to a long.
            Object parameter =
                    Array.newInstance(MethodType.methodType(type).unwrap().returnType(), 1);
            Array.set(parameter, 0, argument);
            return Array.get(parameter, 0);
        } catch (IllegalArgumentException otherType) {
            throw misfit(arguments);
        }
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    private IllegalArgumentException misfit(@Nullable Object[] arguments) {
        Stream<String> taken = types.stream().map(type -> boxed(type).getSimpleName());
        Stream<String> given = Arrays.stream(arguments)
                .map(value -> value == null ? "null" : value.getClass().getSimpleName());
        return new IllegalArgumentException(
                "This dye's format function takes " + taken.toList() + ", but was given " + given.toList());
    }
}
