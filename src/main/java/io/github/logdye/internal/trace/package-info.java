/** A stack trace as a value, with its one folder and its one writer. Not API. */
@NullMarked
package io.github.logdye.internal.trace;

import org.jspecify.annotations.NullMarked;
