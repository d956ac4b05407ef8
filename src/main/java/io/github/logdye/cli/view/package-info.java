/** Chooses among a log's entries, and shows them on a stream or a page. */
package io.github.logdye.cli.view;
