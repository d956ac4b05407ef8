/** The settings, as given and as parsed. Not API. */
@NullMarked
package io.github.logdye.logback.internal.settings;

import org.jspecify.annotations.NullMarked;
