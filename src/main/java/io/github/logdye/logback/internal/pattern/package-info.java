/** Reading a pattern, and the fields that turn an event into styled text. Not API. */
@NullMarked
package io.github.logdye.logback.internal.pattern;

import org.jspecify.annotations.NullMarked;
