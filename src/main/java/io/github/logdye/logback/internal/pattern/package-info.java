/** Reading a pattern, and the fields that turn an event into styled text. Not API. */
package io.github.logdye.logback.internal.pattern;
