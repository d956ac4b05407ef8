/** The fast path: the usual parts of a line go straight to the printer, with no ranges and no merge. Not API. */
@NullMarked
package io.github.logdye.logback.internal.fast;

import org.jspecify.annotations.NullMarked;
