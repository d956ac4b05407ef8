package io.github.logdye.internal.trace;

/**
 * Whose a class is.
 *
 * @param library what a reader calls its library; "" for a generated class, and for the application's
 */
record Owner(boolean isApp, String library) {
    static final Owner APP = new Owner(true, "");

    static Owner library(String name) {
        return new Owner(false, name);
    }
}
