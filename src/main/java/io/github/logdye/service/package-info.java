/** The classes that Logback loads by names in our own resources. Not API. */
package io.github.logdye.service;
