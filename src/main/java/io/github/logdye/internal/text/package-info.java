/** Wrapping, padding and truncation on a canvas, counted in cells. Not API. */
@NullMarked
package io.github.logdye.internal.text;

import org.jspecify.annotations.NullMarked;
