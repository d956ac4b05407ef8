package io.github.logdye.logback.internal.pattern;

/** Our public converters, handed down so that this package need not import the one that has them. */
public record OwnConverters(Class<?> dye, Class<?> strip) {}
