/** Binds a started layout to the place that its text goes to. Not API. */
package io.github.logdye.logback.internal.output;
