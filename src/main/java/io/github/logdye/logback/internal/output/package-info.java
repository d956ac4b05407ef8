/** Binds a started layout to the place that its text goes to. Not API. */
@NullMarked
package io.github.logdye.logback.internal.output;

import org.jspecify.annotations.NullMarked;
