/** The finders of numbers, times and constants. Not API. */
@NullMarked
package io.github.logdye.highlight.internal.finder.quantity;

import org.jspecify.annotations.NullMarked;
