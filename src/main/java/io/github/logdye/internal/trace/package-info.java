/** A stack trace as a value, with its one reader, folder and writer, and whose each frame is. Not API. */
package io.github.logdye.internal.trace;
