/** The command line's streams: unpacking and decoding an input, parting it into lines or sequences, and the output. */
@NullMarked
package io.github.logdye.cli.io;

import org.jspecify.annotations.NullMarked;
