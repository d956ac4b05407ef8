/** Finds the secrets in a text, and tells which names stand for one. It needs no Logback. Not API. */
package io.github.logdye.internal.mask;
