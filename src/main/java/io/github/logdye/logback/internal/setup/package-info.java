/** What Logback finds by name: the service for its default console, and the words of converters.xml. Not API. */
@NullMarked
package io.github.logdye.logback.internal.setup;

import org.jspecify.annotations.NullMarked;
