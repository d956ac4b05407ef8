/** Reads logs into entries: it unpacks and decodes inputs, tells JSON from text, gathers lines, and merges files. */
package io.github.logdye.cli.read;
