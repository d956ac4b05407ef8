/** Reads a line of JSON, and the log event in it. */
@NullMarked
package io.github.logdye.cli.json;

import org.jspecify.annotations.NullMarked;
