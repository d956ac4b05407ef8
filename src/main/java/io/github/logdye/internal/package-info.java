/** A dye's affixes, and the reading of names in settings. Not API. */
@NullMarked
package io.github.logdye.internal;

import org.jspecify.annotations.NullMarked;
