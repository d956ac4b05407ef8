/** The command line, which shows, converts and cleans finished logs. It needs nothing but the JDK. */
package io.github.logdye.cli;
