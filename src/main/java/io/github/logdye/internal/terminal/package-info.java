/** Decides whether a stream shows colour, and how much. Not API. */
@NullMarked
package io.github.logdye.internal.terminal;

import org.jspecify.annotations.NullMarked;
