/** The text of one event, and how logged values join it: cleaned, highlighted and decorated. Not API. */
@NullMarked
package io.github.logdye.logback.internal.compose;

import org.jspecify.annotations.NullMarked;
