/** The settings, as given and as parsed. Not API. */
package io.github.logdye.logback.internal.settings;
