/** Finds the parts of finished log text, and marks the values in messages. It only adds ranges. Not API. */
@NullMarked
package io.github.logdye.internal.reader;

import org.jspecify.annotations.NullMarked;
