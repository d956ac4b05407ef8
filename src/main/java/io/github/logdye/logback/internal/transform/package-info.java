/** The fields that change the text of the fields within them, such as {@code %replace}. Not API. */
@NullMarked
package io.github.logdye.logback.internal.transform;

import org.jspecify.annotations.NullMarked;
