package io.github.logdye.owner;

/**
 * Whose a class is.
 *
 * @param library what a reader calls its library; "" for a generated class, and for the application's
 * @param isShadedIntoApp whether it is a library's, which the build moved into the application's packages
 */
public record Owner(boolean isApp, String library, boolean isShadedIntoApp) {
    static final Owner APP = new Owner(true, "", false);

    static Owner library(String name) {
        return new Owner(false, name, false);
    }
}
