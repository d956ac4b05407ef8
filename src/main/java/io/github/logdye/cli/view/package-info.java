/** Chooses among a log's entries, and shows them on a stream or a page. */
@NullMarked
package io.github.logdye.cli.view;

import org.jspecify.annotations.NullMarked;
