package io.github.logdye.logback.internal.restyle;

/** Marks an encoder that adds our styles to somebody else's console, which therefore needs no more. */
public interface Restyled {}
