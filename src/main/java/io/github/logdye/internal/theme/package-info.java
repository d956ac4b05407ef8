/** The names of roles, and what a theme does to the text of one. Not API. */
package io.github.logdye.internal.theme;
