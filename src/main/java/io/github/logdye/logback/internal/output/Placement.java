package io.github.logdye.logback.internal.output;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Where a layout stands. Its parent may be set after it has started. */
public final class Placement {
    /** The encoder behind which no colour reaches a console. */
    final Class<?> strippingEncoder;

    /** The component that holds the encoder or layout, where XML or the user has said. */
    volatile @Nullable Object parent;

    @Nullable
    Charset charset;

    Medium medium = Medium.STRINGS;

    public Placement(Class<?> strippingEncoder) {
        this.strippingEncoder = strippingEncoder;
    }

    public void setParent(Object parent) {
        this.parent = parent;
    }

    public void encodeAs(Medium medium, @Nullable Charset charset) {
        this.medium = medium;
        this.charset = charset;
    }
}
