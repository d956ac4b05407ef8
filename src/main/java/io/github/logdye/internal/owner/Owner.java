package io.github.logdye.internal.owner;

/**
 * Whose a class is.
 *
 * @param library what a reader calls its library; "" for a generated class, and for the application's
 * @param isAppByName whether its name, taken as it stands, is one of the application's, as a shaded library's may be
 */
public record Owner(boolean isApp, String library, boolean isAppByName) {
    static final Owner APP = new Owner(true, "", true);

    static Owner library(String name) {
        return new Owner(false, name, false);
    }
}
