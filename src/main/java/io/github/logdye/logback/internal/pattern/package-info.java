/** Reads a pattern with Logback's parser into words. Not API. */
@NullMarked
package io.github.logdye.logback.internal.pattern;

import org.jspecify.annotations.NullMarked;
