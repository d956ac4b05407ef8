/** The fitted console: events and stack traces laid out for a screen of a given width. Not API. */
@NullMarked
package io.github.logdye.screen.layout;

import org.jspecify.annotations.NullMarked;
