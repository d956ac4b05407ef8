/** Strips escape sequences from JSON. Not API. */
@NullMarked
package io.github.logdye.logback.internal.json;

import org.jspecify.annotations.NullMarked;
