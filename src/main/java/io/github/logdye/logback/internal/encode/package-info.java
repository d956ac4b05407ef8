/** Compiles words into fields, and runs them for each event. Not API. */
@NullMarked
package io.github.logdye.logback.internal.encode;

import org.jspecify.annotations.NullMarked;
