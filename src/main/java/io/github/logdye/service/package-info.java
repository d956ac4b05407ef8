/** The classes that Logback loads by names in our own resources. Not API. */
@NullMarked
package io.github.logdye.service;

import org.jspecify.annotations.NullMarked;
