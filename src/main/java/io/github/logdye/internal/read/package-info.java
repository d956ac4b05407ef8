/** Reads finished log text: the fields of its lines, and its stack traces. Not API. */
@NullMarked
package io.github.logdye.internal.read;

import org.jspecify.annotations.NullMarked;
