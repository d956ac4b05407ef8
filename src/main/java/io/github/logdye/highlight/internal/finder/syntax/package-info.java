/** The finders of structure: keys, quotes, JSON, SQL, request lines and dumps. Not API. */
@NullMarked
package io.github.logdye.highlight.internal.finder.syntax;

import org.jspecify.annotations.NullMarked;
