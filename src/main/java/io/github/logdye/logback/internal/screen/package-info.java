/** Reads Logback's events into the screen's values, and writes the rows that come back. Not API. */
@NullMarked
package io.github.logdye.logback.internal.screen;

import org.jspecify.annotations.NullMarked;
