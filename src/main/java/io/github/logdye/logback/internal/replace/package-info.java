/** Finds what {@code %replace} changes in a text, which may hold colour codes. Not API. */
@NullMarked
package io.github.logdye.logback.internal.replace;

import org.jspecify.annotations.NullMarked;
