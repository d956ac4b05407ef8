/** What the printers share: the line splitter, and the parts of an HTML page. Not API. */
@NullMarked
package io.github.logdye.print.internal;

import org.jspecify.annotations.NullMarked;
