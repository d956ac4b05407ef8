/** The finders of places and identities, such as paths, hosts and ids. Not API. */
package io.github.logdye.internal.find;
