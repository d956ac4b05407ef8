/** The Spring Boot hook. It has no API: Boot finds its listeners in {@code META-INF/spring.factories}. */
package io.github.logdye.spring;
