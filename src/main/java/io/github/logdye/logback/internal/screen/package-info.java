/** Reads Logback's events into the screen's values, and writes the rows that come back. Not API. */
package io.github.logdye.logback.internal.screen;
