/** The finders of places and identities, such as paths, hosts and ids. Not API. */
@NullMarked
package io.github.logdye.internal.find;

import org.jspecify.annotations.NullMarked;
