/** The stack trace field. Not API. */
@NullMarked
package io.github.logdye.logback.internal.trace;

import org.jspecify.annotations.NullMarked;
