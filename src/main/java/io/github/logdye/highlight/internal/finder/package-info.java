/**
 * What the finders share: the text that they read, the cues that call them, and the tokens that they report. Not API.
 */
@NullMarked
package io.github.logdye.highlight.internal.finder;

import org.jspecify.annotations.NullMarked;
