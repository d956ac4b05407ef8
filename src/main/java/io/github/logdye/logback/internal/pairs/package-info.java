/** The fields that show keys and values: {@code %kvp} and {@code %mdc}. Not API. */
@NullMarked
package io.github.logdye.logback.internal.pairs;

import org.jspecify.annotations.NullMarked;
