/** The immutable values that the screen works on: an event, and its trace. Not API. */
@NullMarked
package io.github.logdye.internal.screen;

import org.jspecify.annotations.NullMarked;
