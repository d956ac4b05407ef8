/** What a pen holds, and how that is laid out for one format. Not API. */
@NullMarked
package io.github.logdye.pen.internal;

import org.jspecify.annotations.NullMarked;
