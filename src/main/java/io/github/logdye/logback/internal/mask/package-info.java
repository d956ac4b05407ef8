/** Masks each event of a logger context once, before any appender. Not API. */
package io.github.logdye.logback.internal.mask;
