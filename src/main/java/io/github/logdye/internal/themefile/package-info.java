/** Finds a theme by name, and decodes and parses theme files. Not API. */
@NullMarked
package io.github.logdye.internal.themefile;

import org.jspecify.annotations.NullMarked;
