/** Shows a log of JSON or text lines as events, on a terminal or on a page. */
@NullMarked
package io.github.logdye.cli.view;

import org.jspecify.annotations.NullMarked;
