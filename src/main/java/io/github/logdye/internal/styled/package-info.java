/** Building, cleaning and printing styled text. Not API. */
package io.github.logdye.internal.styled;
