/** Printing to UTF-8, with text and codes that were made ahead. Not API. */
@NullMarked
package io.github.logdye.internal.print;

import org.jspecify.annotations.NullMarked;
