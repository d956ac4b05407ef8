/** Whose class it is, the application's or a library's, and where it was loaded from. Not API. */
@NullMarked
package io.github.logdye.internal.owner;

import org.jspecify.annotations.NullMarked;
