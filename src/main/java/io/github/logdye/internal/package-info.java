/** Small parts that all packages share: a cache, and the reading of names and words in settings. Not API. */
package io.github.logdye.internal;
