/** The one fast path. Without it, every event takes the general one. Not API. */
@NullMarked
package io.github.logdye.logback.internal.fast;

import org.jspecify.annotations.NullMarked;
