package io.github.logdye;

import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Adapts a typed format function to a dye's array of arguments. The adapters are records, so that dyes can be equal.
 */
final class TypedFormat {
    /** Java widens each of these to any that follows it. */
    private static final List<Class<?>> WIDENING =
            List.of(Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);

    private record OneArgument<A>(Class<A> type, Function<? super A, ?> body)
            implements Function<@Nullable Object[], @Nullable Object> {
        @Override
        @SuppressWarnings("NullAway") // A null argument is passed on, as it is to an untyped function.
        public @Nullable Object apply(@Nullable Object[] arguments) {
            return body.apply(type.cast(fitted(arguments, type)[0]));
        }
    }

    private record TwoArguments<A, B>(Class<A> first, Class<B> second, BiFunction<? super A, ? super B, ?> body)
            implements Function<@Nullable Object[], @Nullable Object> {
        @Override
        public @Nullable Object apply(@Nullable Object[] arguments) {
            @Nullable Object[] values = fitted(arguments, first, second);
            return body.apply(first.cast(values[0]), second.cast(values[1]));
        }
    }

    private TypedFormat() {}

    static <A> Function<@Nullable Object[], ?> of(Class<A> type, Function<? super A, ?> body) {
        return new OneArgument<A>(boxed(type), Objects.requireNonNull(body, "body"));
    }

    static <A, B> Function<@Nullable Object[], ?> of(
            Class<A> first, Class<B> second, BiFunction<? super A, ? super B, ?> body) {
        return new TwoArguments<A, B>(boxed(first), boxed(second), Objects.requireNonNull(body, "body"));
    }

    @SuppressWarnings("unchecked") // int.class is a Class<Integer>, like its wrapper.
    private static <T> Class<T> boxed(Class<T> type) {
        return (Class<T>) MethodType.methodType(type).wrap().returnType();
    }

    private static @Nullable Object[] fitted(@Nullable Object[] arguments, Class<?>... types) {
        @Nullable Object[] values = new Object[types.length];
        boolean fits = arguments.length == types.length;
        for (int i = 0; fits && i < types.length; i++) {
            values[i] = widened(arguments[i], types[i]);
            fits = values[i] == null || types[i].isInstance(values[i]);
        }
        if (!fits) {
            throw new IllegalArgumentException("This dye's format function takes "
                    + Arrays.stream(types).map(Class::getSimpleName).toList() + ", but was given "
                    + Arrays.stream(arguments).map(TypedFormat::typeName).toList());
        }
        return values;
    }

    private static @Nullable Object widened(@Nullable Object argument, Class<?> type) {
        if (!(argument instanceof Number number)) {
            return argument;
        }
        int from = WIDENING.indexOf(number.getClass());
        if (from < 0 || from >= WIDENING.indexOf(type)) {
            return number;
        } else if (type == Short.class) {
            return number.shortValue();
        } else if (type == Integer.class) {
            return number.intValue();
        } else if (type == Long.class) {
            return number.longValue();
        } else if (type == Float.class) {
            return number.floatValue();
        }
        return number.doubleValue();
    }

    private static String typeName(@Nullable Object argument) {
        return argument == null ? "null" : argument.getClass().getSimpleName();
    }
}
