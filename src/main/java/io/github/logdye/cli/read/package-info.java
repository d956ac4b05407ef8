/** Reads an input into events: it unwraps what containers wrote, tells JSON from text, and gathers lines. */
@NullMarked
package io.github.logdye.cli.read;

import org.jspecify.annotations.NullMarked;
