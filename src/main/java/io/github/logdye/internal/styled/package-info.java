/** Building, cleaning and printing styled text. Not API. */
@NullMarked
package io.github.logdye.internal.styled;

import org.jspecify.annotations.NullMarked;
