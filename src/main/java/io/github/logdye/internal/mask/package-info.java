/** Finds the secrets in a text, and tells which names stand for one. It needs no Logback. Not API. */
@NullMarked
package io.github.logdye.internal.mask;

import org.jspecify.annotations.NullMarked;
