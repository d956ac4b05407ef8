/** Decides whether a stream shows colour, and how much. Not API. */
package io.github.logdye.internal.terminal;
