/** The one cache. It depends on nothing. Not API. */
@NullMarked
package io.github.logdye.cache;

import org.jspecify.annotations.NullMarked;
