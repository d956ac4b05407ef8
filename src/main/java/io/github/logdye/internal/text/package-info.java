/** Cells, escape sequences, and the spans over a text. Not API. */
@NullMarked
package io.github.logdye.internal.text;

import org.jspecify.annotations.NullMarked;
