/** The command line, which shows, converts and cleans finished logs. It has a jar of its own. */
package io.github.logdye.cli;
