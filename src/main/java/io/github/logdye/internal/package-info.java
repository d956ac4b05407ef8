/** A dye's affixes, and the reading of names in settings. Not API. */
package io.github.logdye.internal;
