/** Lays events out for a screen: an event and a width give styled rows. Not API. */
package io.github.logdye.internal.screen;
