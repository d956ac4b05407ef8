/** Cells, escape sequences, and the spans over a text. Not API. */
package io.github.logdye.internal.text;
