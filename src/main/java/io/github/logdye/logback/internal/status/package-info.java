/** Reports mistakes and failures as Logback statuses. Not API. */
@NullMarked
package io.github.logdye.logback.internal.status;

import org.jspecify.annotations.NullMarked;
