/** Styles a whole message: its arguments, its values and the lines of a stack trace in it. Not API. */
@NullMarked
package io.github.logdye.highlight.internal.message;

import org.jspecify.annotations.NullMarked;
