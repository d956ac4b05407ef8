/** The parts of a line, each of which adds text and ranges to the event's text. Not API. */
@NullMarked
package io.github.logdye.logback.internal.field;

import org.jspecify.annotations.NullMarked;
