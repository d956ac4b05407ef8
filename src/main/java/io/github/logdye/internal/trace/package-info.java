/** Shortens a trace to what a reader looks for. Not API. */
@NullMarked
package io.github.logdye.internal.trace;

import org.jspecify.annotations.NullMarked;
