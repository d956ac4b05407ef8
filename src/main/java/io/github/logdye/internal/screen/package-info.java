/** Lays events out for a screen: an event and a width give styled rows. Not API. */
@NullMarked
package io.github.logdye.internal.screen;

import org.jspecify.annotations.NullMarked;
