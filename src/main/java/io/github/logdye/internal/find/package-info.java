/** Finds the arguments and values in a message, and gives them their styles. Not API. */
package io.github.logdye.internal.find;
