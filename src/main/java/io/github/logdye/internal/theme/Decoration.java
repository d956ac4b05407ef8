package io.github.logdye.internal.theme;

import io.github.logdye.text.StyledText;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parts of a dye that make text. Each is null where the dye leaves it unset. */
public record Decoration(
        @Nullable Part prefix,
        @Nullable Part suffix,
        @Nullable Part format) {
    /** Stands for a value whose format function failed. */
    public static final String WITHHELD = "[withheld]";

    /** Ends the message about a theme's class that could not be loaded. */
    public static final String VALUES_ARE_WITHHELD =
            ". Until then key-values and MDC entries read " + WITHHELD + ", since the class may be there to mask them.";

    public static final Decoration NONE = new Decoration(null, null, null);

    /** Makes text, which may be styled, from a dye's arguments. */
    public sealed interface Part {
        @Nullable
        Object text(@Nullable Object[] arguments);

        /** Returns what it makes of one text, or null. */
        default @Nullable StyledText styledText(String argument) {
            Object result = text(new Object[] {argument});
            StyledText styled = StyledSource.textOf(result);
            return styled != null || result == null ? styled : StyledText.of(result.toString());
        }
    }

    /** The same text each time, so a layout may render it ahead. */
    public record Fixed(Object value) implements Part {
        @Override
        public Object text(@Nullable Object[] arguments) {
            return value;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Fixed that && value.equals(that.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }
    }

    /** A user's function. */
    public record Computed(Function<@Nullable Object[], ? extends @Nullable Object> function) implements Part {
        @Override
        public @Nullable Object text(@Nullable Object[] arguments) {
            return function.apply(arguments);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Computed that && function.equals(that.function);
        }

        @Override
        public int hashCode() {
            return function.hashCode();
        }
    }

    public static Decoration of(Decorated dye) {
        return dye.decoration;
    }

    public boolean isNone() {
        return prefix == null && suffix == null && format == null;
    }

    public boolean hasAffix() {
        return prefix != null || suffix != null;
    }

    public boolean runsUserCode() {
        return prefix instanceof Computed || suffix instanceof Computed || format != null;
    }

    /** Returns a dye's style with these parts in place of its own. */
    public Decorated on(Decorated dye) {
        return dye.withDecoration(this);
    }

    /** Returns the prefix and suffix alone. */
    public Decoration affixes() {
        return format == null ? this : new Decoration(prefix, suffix, null);
    }

    /** Does {@link #over}, but where both have a format function, this one gets the other's result. */
    public Decoration after(Decoration base) {
        Part first = base.format;
        Part second = format;
        if (first == null || second == null) {
            return over(base);
        }
        Function<@Nullable Object[], @Nullable Object> both = values -> {
            Object text = first.text(values);
            return text == null ? null : second.text(new Object[] {text.toString()});
        };
        return new Decoration(prefix, suffix, new Computed(both)).over(base);
    }

    /** Takes each part that is unset here from another decoration. */
    public Decoration over(Decoration base) {
        if (base.isNone()) {
            return this;
        }
        return new Decoration(
                prefix != null ? prefix : base.prefix,
                suffix != null ? suffix : base.suffix,
                format != null ? format : base.format);
    }

    // Written out, here and in the parts, since on JDK 17 a record's own would keep the class loader after a redeploy.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Decoration that
                && Objects.equals(prefix, that.prefix)
                && Objects.equals(suffix, that.suffix)
                && Objects.equals(format, that.format);
    }

    @Override
    public int hashCode() {
        return Objects.hash(prefix, suffix, format);
    }
}
