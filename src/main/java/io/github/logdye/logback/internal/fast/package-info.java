/** The one fast path. Without it, every event takes the general one. Not API. */
package io.github.logdye.logback.internal.fast;
