/** Masks each event of a logger context once, before any appender. Not API. */
@NullMarked
package io.github.logdye.logback.internal.mask;

import org.jspecify.annotations.NullMarked;
