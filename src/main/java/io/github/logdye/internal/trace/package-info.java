/** A stack trace as a value, with its one reader, folder and writer, and whose each frame is. Not API. */
@NullMarked
package io.github.logdye.internal.trace;

import org.jspecify.annotations.NullMarked;
