/** What a theme holds, how a role is resolved, and the built-in themes. Not API. */
package io.github.logdye.internal.theme;
