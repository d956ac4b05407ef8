/** The finders of places and identities, such as paths, hosts and ids. Not API. */
@NullMarked
package io.github.logdye.highlight.internal.finder.name;

import org.jspecify.annotations.NullMarked;
