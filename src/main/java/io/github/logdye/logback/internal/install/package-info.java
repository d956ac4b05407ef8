/** Puts our encoders on appenders that somebody else has made. Not API. */
@NullMarked
package io.github.logdye.logback.internal.install;

import org.jspecify.annotations.NullMarked;
