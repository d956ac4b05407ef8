package io.github.logdye.logback.internal.pattern;

import io.github.logdye.internal.text.Span;

/** HTML that is written as it is, where an empty span stands. */
public record PageTags(String html) implements Span.Meaning {}
