/** What a theme holds, how a role is resolved, and the built-in themes. Not API. */
@NullMarked
package io.github.logdye.internal.theme;

import org.jspecify.annotations.NullMarked;
