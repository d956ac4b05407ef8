/**
 * The program that asks Windows about a console, in a JVM of its own. Its class files are copied out and run by
 * themselves, so they may use only the JDK and each other. Not API.
 */
@NullMarked
package io.github.logdye.terminal.internal.probe;

import org.jspecify.annotations.NullMarked;
