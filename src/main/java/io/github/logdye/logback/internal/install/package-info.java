/** Puts our encoders on appenders that somebody else has made. Not API. */
package io.github.logdye.logback.internal.install;
