/** Decides which events and fields of a finished log are shown. Not API. */
@NullMarked
package io.github.logdye.screen.filter;

import org.jspecify.annotations.NullMarked;
