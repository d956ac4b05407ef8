/** Stack traces as text: what each line is, whose frame it is, and where its source lies. */
@NullMarked
package io.github.logdye.internal.trace;

import org.jspecify.annotations.NullMarked;
