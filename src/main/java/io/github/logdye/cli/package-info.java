/** The command line, which shows, converts and cleans finished logs. It needs nothing but the JDK. */
@NullMarked
package io.github.logdye.cli;

import org.jspecify.annotations.NullMarked;
