package io.github.logdye.logback.internal.replace;

/** Puts a text in place of the characters from {@code start} to {@code end}. */
public record Edit(int start, int end, String text) {}
